"""What a layout says about its mechanical frame."""

from enum import StrEnum

from msgspec import Struct

from nxtableau.plan.parts import Point


class Holding(StrEnum):
    """The methods of wisselstraatvasthouding."""

    NOKKEN = "nokken 104/105"
    NOK_31A = "nok 31A"
    KRUKJE = "haak and krukje"
    MAGNET_ON_LINIALEN = "spermagneet on linialen"
    MAGNET_ON_AXLE = "spermagneet on axle"
    SECOND_POST = "second post"
    NONE = "none"

    @property
    def has_magnet(self) -> bool:
        return self in (Holding.MAGNET_ON_LINIALEN, Holding.MAGNET_ON_AXLE)

    @property
    def has_seinkrukjes(self) -> bool:
        return self in (Holding.NOK_31A, Holding.MAGNET_ON_LINIALEN)


class FrameRules(Struct, frozen=True):
    holding: Holding = Holding.KRUKJE  # the method in use when the chapter was written
    post: Point | None = None
    druklat: tuple[str, ...] = ()  # wissels
    insulated: tuple[str, ...] = ()
    line: int = 0  # 0 if the layout says nothing
