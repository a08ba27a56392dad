"""What the loads need to know of a section, read from the keys that section methods share."""

from typing import Any

METRE, FOOT = 1000.0, 304.8  # the usual widths of a strip
SLAB_WIDTH = 3  # times the depth


def gross_area(section: Any) -> float | None:
    """None where the keys do not give the whole outline."""
    width, height, web, flange = (
        getattr(section, name, None)
        for name in ("width", "height", "web_width", "flange_thickness")
    )
    if not (width and height) or (web and not flange):
        return None
    return float(web * height + (width - web) * flange if web and flange else width * height)


def slab_width(case: Any) -> float | None:
    """The width of a strip of slab. In doubt it is a beam, whose share the user must give."""
    section = getattr(case, "section", None)
    width: float | None = getattr(section, "width", None)
    if width is None or hasattr(section, "web_width"):
        return None
    if member := getattr(getattr(case, "options", None), "member", None):
        return width if member == "slab" else None
    if getattr(section, "web_steel", None):
        return None
    depth = getattr(section, "height", None) or getattr(section, "effective_depth", None)
    if round(width, 3) in (METRE, FOOT):
        return width if width * (1 + 1e-9) >= (depth or 0.0) else None
    return width if depth and width >= SLAB_WIDTH * depth else None


def hint_for_a_slab(case: Any) -> str:
    """A clause to append where the member was taken for a beam, if it could be a slab."""
    if hasattr(getattr(case, "section", None), "web_width"):
        return ""
    return " (for a slab, say options.member: slab)"


def least_effective_depth(section: Any) -> float | None:
    """Of either face. Where bars start and end, no mix of them has its centre further in."""
    if not (bars := getattr(section, "bars", None)):
        return getattr(section, "effective_depth", None)
    height, depths = section.height, []
    for is_top in (False, True):
        face = [bar for bar in bars if (bar.depth < height / 2) == is_top]
        own = [height - bar.depth if is_top else bar.depth for bar in face]
        if any(bar.is_partial for bar in face):
            depths += own
        elif face:
            first_moment = sum(bar.area * depth for bar, depth in zip(face, own, strict=True))
            depths.append(first_moment / sum(bar.area for bar in face))
    return float(min(depths))
