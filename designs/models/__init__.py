from designs.models.catalogue import (
    BoltGrade,
    BoltSize,
    CatalogueState,
    Electrode,
    Entry,
    Shape,
    Steel,
)

__all__ = ["BoltGrade", "BoltSize", "CatalogueState", "Electrode", "Entry", "Shape", "Steel"]
