"""The headings that schedules and analysis programs commonly use, and the keys they may mean."""

import re

_SIDE = r"(?:max|min|ed|sd|[-+])?"
_HEADINGS = {
    "id": "mark|label|beam|column|frame|member|element|bar|pos|position|bauteil|stab|trave|asta"
    "|elemento|poutre|viga|id",
    "type": "section|sectionname|designsection|analysissection|property|querschnitt"
    "|sezione|type|typ",
    "method": "verfahren|methode|metodo|méthode",
    "rules": "norm|vorschrift|norma|norme",
    "storey": "story|storey|floor|level|geschoss|piano",
    "name": "outputcase|loadcase|case|combo|combination|loadcombination|loadcasecombo|lc"
    "|lastfall|lf|kombination|combinazione",
    "station": "station|loc|location|distance|dist|x|stelle|ascissa",
    "span": "l|span|stützweite|spannweite|luce|portée|luz",
    "width": "b|bf|bm|breite|plattenbreite|base|larghezza|largeur|ancho",
    "web_width": "bw|b0|stegbreite",
    "flange_thickness": "hf|df|tf|plattendicke",
    "height": "h|overalldepth|depth|höhe|altezza|hauteur|altura",
    "effective_depth": "d|deff|nutzhöhe|altezzautile",
    "steel_area": "as|ast|fe|af|bars|rebar|bottombars|reinforcement|bewehrung|armatura",
    "compression_steel_area": "asc|as'|fe'|af'",
    "bar_count": "n|nos|anzahl",
    "bar_size": "dia|diameter|ø|φ|phi|ds|durchmesser|diametro",
    "concrete": "grade|concretegrade|beton|calcestruzzo",
    "steel": "steelgrade|stahl|acciaio",
    "moment": rf"{_SIDE}(?:m|m3|m33|mz|my|momz|bm|moment|momento|biegemoment){_SIDE}",
    "shear": rf"{_SIDE}(?:v|v2|v22|vy|vz|q|fy|sf|sheary|shear|querkraft|taglio|cortante){_SIDE}",
    "axial_force": rf"{_SIDE}(?:p|fx|axial|normalkraft|sforzonormale){_SIDE}",
}
# Here case matters: n counts bars, and N is a force.
_BY_CASE = {"N": "axial_force", "D": "height"}


def guessed_key(heading: str) -> str | None:
    """For a heading without its unit."""
    name = re.sub(r"(?<=\w)-(?=\w)|[^\w'+-]|_", "", heading.casefold())
    matches = (key for key, pattern in _HEADINGS.items() if re.fullmatch(pattern, name))
    return _BY_CASE.get(heading) or next(matches, None)
