"""How the figures that several kinds share are drawn."""

from designs.kinds.shared.figures import BuckledColumn, EndConditions, Group, Parts, Rod
from designs.kinds.shared.painters import assemblies, columns, groups, rods

PAINTERS = {
    BuckledColumn: columns.buckled,
    EndConditions: columns.end_conditions,
    Group: groups.draw,
    Parts: assemblies.parts,
    Rod: rods.rod,
}
