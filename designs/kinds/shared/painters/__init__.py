"""How the figures that several kinds share are drawn."""

from designs.kinds.shared.figures import Bracket, BuckledColumn, EndConditions, Group, Parts, Rod
from designs.kinds.shared.painters import assemblies, brackets, columns, groups, rods

PAINTERS = {
    BuckledColumn: columns.buckled,
    Bracket: brackets.draw,
    EndConditions: columns.end_conditions,
    Group: groups.draw,
    Parts: assemblies.parts,
    Rod: rods.rod,
}
