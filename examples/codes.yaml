# One member under several codes:
#   monier check examples/codes.yaml --rules is-456-2000 --rules aci-318-99 \
#       --rules aashto-mbe-inventory --rules aashto-mbe-operating
# Each pack takes the keys that it needs: the grades, or the strengths.
id: codes/girder
method: melan-slab
rules: is-456-2000
section: {width: 350 mm, height: 700 mm, effective_depth: 640 mm, steel_area: 4Ø25}
materials:
  concrete: M25
  steel: Fe415
  concrete_strength: 21 MPa   # of cylinders, as the US codes mean it
  tested_on_cylinders: true
  steel_yield: 415 MPa
actions:
  permanent: {moment: 90 kNm}
  variable: {moment: 70 kNm}
