"""Each common mistake in an input file gets a message with its line."""

import re
from random import Random

import pytest

from reactivity import InputError, ReactivityWarning, check_file

FILES = {
    "c.yaml": """\
format: reactivity compound 1
name: mine
cas: 64-17-5
molecular_weight: 46.07 g/mol
formula: C2H6O
species: X
intermediates: {Y: C2H4O}
rate_units: cm3
reactions:
  a: X + OH = Y + HO2 ; 3e-12 exp(20/T)
  b: Y + hv = MEO2 + CO + HO2 ; J(MINE)
absorbers:
  MINE:
    spectrum: |
      wavelength[nm] cross_section[cm2] quantum_yield
      290 4e-20 0.5
      330 0 0
""",
    "mix.yaml": """\
format: reactivity compound 1
name: blend
weight_percent:
  toluene: 40
  acetone: 60
""",
    "s.yaml": """\
format: reactivity scenario 1
based_on: Atlanta
place: {latitude: 40, longitude: -75, utc_offset: -4, date: 2026-07-01}
start: 08:00
end: 18:00
days: 1
organics:
  total: 12 mmol C/m2
  mixture: ARBMIX1
nox:
  initial_shares: {NO: 0.75, NO2: 0.25}
aloft: {O3: 50 ppb}
deposition: {O3: 0.4 cm/s}
weather: |
  time temperature[K] height[m]
  08:00 295 300
  18:00 305 1800
emissions: |
  time isoprene[mmol/m2/h]
  08:00 0.01
""",
    "m.yaml": """\
format: reactivity mechanism 1
name: small
sums:
  LOSS: K(2) NO
reactions:
  1: NO2 = NO + O3 ; J(NO2-06)
  2: O3 + NO = NO2 ; 3e-12 exp(-1500/T)
  3: OH + NO2 = ; falloff(k0 = 2e-30, kinf = 3e-11)
  4: A = NO ; S(LOSS)
  5: A + NO = ; K(2)
""",
    "m.mec": """\
SPECIAL =
'LOSS' = K<2>*C<NO>;
REACTIONS(CM)
<1> NO2 = NO + O3 # 1.0/<NO2-06>;
<2> O3 + NO = NO2 # 3e-12@1500;
<3> A = NO # 'LOSS';
endmech
""",
    "m.rxn": """\
.RXN
1) PF=NO2-06 ;NO2 + HV = NO + O3
2) 3e-12 2.98 ;O3 + NO = #.5 {NO2 + NO2}
3) FALLOFF ;OH + NO2 =
   2e-30 0 -3
   3e-11
   0.6 1
""",
    "g.gn2": """\
MINE : CH3-CH3
MW 30.07
NC 2
K(OH) 8.6e-12 2.08
OHR2 1.0 ! RO2C
OHa2 1.0
""",
    "u.yaml": """\
format: reactivity uncertainty 1
reactions:
  25: 1.3
  ETHANE:OH: 1.2
photolysis: {NO2-06: 1.2}
""",
    "s.inp": "title\n.\n.LAT 35\n.DEC 20\n.TSTART -60\n.T0 480\n.TEND 1080\nCO 1.2\n"
    "L#TEMPR\n480 300\nL#H2O\n480 1e4\nL#HEIGHT\n480 250\n900 1500\n"
    "E.HC 12\nE.NOX 2\nALO.O3 0.06\nL#R1#NO\n480 1\n"
    + "".join(f"INI.{group} 0.4\nC#EMR.{group}\n480 0.001\n" for group in ("HC", "NOX", "THC")),
}

MISTAKES = [
    ("c.yaml", "compound 1", "compound 2", 1, "Upgrade"),
    ("c.yaml", "compound 1", "compund 1", 1, "Did you mean 'compound'"),
    ("c.yaml", "64-17-5", "64-17-6", 3, "not a valid CAS"),
    ("c.yaml", "molecular_weight", "molecular_wieght", 4, "Did you mean 'molecular_weight'"),
    ("c.yaml", "46.07 g/mol", "46.07 kg/mol", 4, "unknown unit 'kg/mol'"),
    ("c.yaml", "46.07 g/mol", "46,070", 4, "decimals or thousands"),
    ("c.yaml", "46.07 g/mol", "-46", 4, "must be from 1"),
    ("c.yaml", "46.07 g/mol", "nan", 4, "not a number"),
    ("c.yaml", "formula: C2H6O", "formula: CH3(OH)", 5, "plain formula"),
    ("c.yaml", "formula: C2H6O", "name: again", 5, "given twice"),
    ("c.yaml", "formula: C2H6O", "Name: again", 5, "given twice"),
    ("c.yaml", "formula: C2H6O", "formula: *other", 5, "aliases"),
    ("c.yaml", "formula: C2H6O", "formula: !!python/name:os.system x", 5, "tags"),
    ("c.yaml", "formula: C2H6O", "formula: " + "[" * 99, 5, "over the limit"),
    ("c.yaml", "species: X", "species: Z", 9, "no reaction has Z"),
    ("c.yaml", "cm3\n", "molar\n", 8, "unknown unit 'molar'"),
    ("c.yaml", "  a: X", "\ta: X", 10, "spaces, not tabs"),
    ("c.yaml", "Y + HO2 ;", "Y + HO2", 10, "Check the = and the ;"),
    ("c.yaml", "= Y + HO2", "= #.5 Y + HO2", 10, "# starts a comment"),
    ("c.yaml", "Y + HO2", "Y + H02", 10, "no species 'H02'"),
    ("c.yaml", "Y + HO2", "Y HO2", 10, "not a species with its yield"),
    ("c.yaml", "Y + HO2", "Y + 2HO2", 10, "no species '2HO2'. Did you mean 'HO2'"),
    ("c.yaml", "X + OH", "X + OH + NO", 10, "3e-12|must be from 0 to"),
    ("c.yaml", "X + OH", "X + 0.5 OH", 10, "whole number"),
    ("c.yaml", "3e-12", "3e12", 10, "Check its signs and units"),
    ("c.yaml", "3e-12", "4700", 10, "ppm-min"),
    ("c.yaml", "3e-12", "-3e-12", 10, "Check its signs"),
    ("c.yaml", "exp(20/T)", "exp(1e6/T)", 10, "Check its signs"),
    ("c.yaml", "3e-12", "2 3e-12", 10, "two numbers side by side"),
    ("c.yaml", "3e-12", "3*10^-12", 10, "not a rate"),
    ("c.yaml", "exp(20/T)", "exp(20/T) * 2", 10, "not a rate"),
    ("c.yaml", "exp(20/T)", "exp(-1,250/T)", 10, "decimals or thousands"),
    ("m.yaml", "3e-11)", "3e-11, F = 6)", 8, "F is 6"),
    ("m.yaml", "3e-11)", "3e-11, N = 0)", 8, "N is 0"),
    ("m.mec", "3e-12@", "2 3e-12@", 5, "two numbers side by side"),
    ("s.inp", "title\n", "title\nE.HC 30\n", 2, "Move it below"),
    ("c.yaml", "exp(20/T)", "e^(20/T)", 10, "not a rate"),
    ("c.yaml", "3e-12 exp(20/T)", "K(BR99)", 10, "no reaction 'BR99'"),
    ("c.yaml", "J(MINE)", "J(MINES)", 11, "no absorber 'MINES'"),
    ("c.yaml", "J(MINE)", "1e-5", 11, "needs a photolysis rate"),
    ("c.yaml", "b: Y + hv", "b: HCHO + hv", 11, "change the mechanism itself"),
    ("c.yaml", "[nm]", "[furlong]", 15, "unknown unit"),
    ("c.yaml", "wavelength[nm]", "wavelength", 15, "unit is missing"),
    ("c.yaml", "290 4e-20", "0.29 4e-20", 16, "wavelength is 0.29 nm"),
    ("c.yaml", "290 4e-20", "290 4", 16, "cross section is 4 cm2"),
    ("c.yaml", "330 0 0", "280 0 0", 17, "must rise"),
    ("c.yaml", "330 0 0", "330 0", 17, "3 columns and this row has 2"),
    ("mix.yaml", "40", "30", 3, "add up to 90"),
    ("mix.yaml", "toluene", "tolune", 4, "Did you mean 'toluene'"),
    ("mix.yaml", "toluene", "chloropicrin", 4, "cannot be computed"),
    ("mix.yaml", "toluene", "mix.yaml", 4, "Does one hold itself"),
    ("mix.yaml", "toluene", "gone.yaml", 4, "there is no file"),
    ("s.yaml", "Atlanta", "Atlantis", 2, "Did you mean 'Atlanta'"),
    ("s.yaml", "Atlanta", "s.yaml", 2, "circle"),
    ("s.yaml", "latitude: 40", "latitude: 140", 3, "from -90 to 90"),
    ("s.yaml", "longitude: -75", "longitude: 75", 3, "check both signs"),
    ("s.yaml", "2026-07-01", "7/1/26", 3, "not a date"),
    ("s.yaml", "start: 08:00", "start: 8 am", 4, "not a time"),
    ("s.yaml", "end: 18:00", "end: 06:00", 5, "end later"),
    ("s.yaml", "days: 1", "days: 1.5", 6, "whole number"),
    ("s.yaml", "days: 1", "days: 400", 6, "from 1 to 14"),
    ("s.yaml", "organics:", "organic:", 7, "Did you mean 'organics'"),
    ("s.yaml", "12 mmol C/m2", "12", 8, "unit is missing"),
    ("s.yaml", "12 mmol C/m2", "12 tons", 8, "unknown unit 'tons'"),
    (
        "s.yaml",
        "  mixture: ARBMIX1",
        "  mixture: ARBMIX1\n  mole_fraction: {ethane: 1}",
        10,
        "Keep one",
    ),
    ("s.yaml", "NO2: 0.25", "NO2: 0.5", 11, "add up to 1.25"),
    ("s.yaml", "NO2: 0.25", "NO2: 0,25", 11, "unknown compound|needs one value"),
    ("s.yaml", "O3: 50 ppb", "03: 50 ppb", 12, "unknown compound '03'"),
    ("s.yaml", "50 ppb", "50 ug/m3", 12, "unknown unit"),
    ("s.yaml", "O3: 50 ppb", "H2O: 50 ppb", 12, "held fixed"),
    ("s.yaml", "0.4 cm/s", "-0.4 cm/s", 13, "must be from 0"),
    ("s.yaml", "weather: |", "weather:", 14, "needs a table"),
    ("s.yaml", "temperature[K]", "temprature[K]", 15, "Did you mean 'temperature'"),
    ("s.yaml", "temperature[K]", "temperature[F]", 15, "unknown unit 'F'"),
    ("s.yaml", "08:00 295", "08:00 22", 16, "temperature is 22 K"),
    ("s.yaml", "295 300", "295 0", 16, "height is 0 m"),
    ("s.yaml", "18:00 305", "07:00 305", 17, "times must rise"),
    ("s.yaml", "[mmol/m2/h]", "[ppm]", 19, "unknown unit 'ppm'"),
    ("s.yaml", "08:00 0.01", "08:00 -0.01", 20, "must be from 0"),
    ("m.yaml", "K(2) NO\n", "K(2) * [NO]\n", 4, "a sum is written"),
    ("m.yaml", "  2: O3", "  1: O3", 7, "given twice"),
    ("m.yaml", "= NO2 ;", "= 2NO2 ;", 7, "is 2NO2 a yield"),
    ("m.yaml", "kinf = 3e-11", "k1 = 3e-11", 8, "falloff takes"),
    ("m.yaml", "S(LOSS)", "S(LOS)", 9, "no sum 'LOS'"),
    ("m.yaml", "; K(2)", "; K(5)", 10, "circle"),
    ("m.yaml", "; K(2)", "; K(1)", 10, "another number of reactants"),
    ("m.mec", "K<2>*C<NO>", "K<2>/C<NO>", 2, "not a sum of rate constant"),
    ("m.mec", "(CM)", "(PP)", 3, "only CM"),
    ("m.mec", "3e-12@1500", "3e-12@", 5, "kind of rate"),
    ("m.mec", "'LOSS';", "'LOSS'", 6, "semicolon"),
    ("m.mec", "<3> A", "<2> A", 6, "used twice"),
    ("m.rxn", ".RXN", ".PHOT", 1, "section is not read"),
    ("m.rxn", "NO2-06", "NO2-6", 2, "Did you mean 'NO2-06'"),
    ("m.rxn", "NO2}", "NO2", 3, "not a species"),
    ("m.rxn", "   3e-11\n", "", 4, "3 lines of numbers below it, not 2"),
    ("g.gn2", "MW 30.07", "MW heavy", 2, "not a number"),
    ("g.gn2", "MW 30.07\n", "", 1, "an MW line"),
    ("g.gn2", "! RO2C", "! GOO", 4, "no species 'GOO'"),
    ("g.gn2", "OHa2", "OHzz", 6, "unknown product code 'zz'"),
    ("g.gn2", "OHa2", "O3a2", 6, "no O3 rate"),
    ("g.gn2", "OHa2", "OHR2", 6, "repeats"),
    ("u.yaml", "25: 1.3", "25: 0.3", 3, "from 1 to 10"),
    ("u.yaml", "25: 1.3", "R25: 1.3", 3, "no reaction 'R25'"),
    ("u.yaml", "ETHANE:OH", "ETHANE:O3", 4, "no reaction 'ETHANE:O3'"),
    ("u.yaml", "NO2-06", "NO2", 5, "no absorber"),
    ("s.inp", ".LAT 35", ".LAT 135", 3, "from -90 to 90"),
    ("s.inp", "CO 1.2", "C0 1.2", 8, "unknown compound 'C0'"),
    ("s.inp", "CO 1.2", "@OTHER.IN", 8, "not read"),
    ("s.inp", "CO 1.2", "HV 0.8", 8, "HV is 0.8"),
    ("s.inp", "900 1500", "400 1500", 15, "the time is 400"),
]


@pytest.mark.parametrize("name", FILES)
def test_the_files_are_right_before_their_mistakes(name, write, recwarn):
    assert check_file(write(name, FILES[name]))
    assert not recwarn


@pytest.mark.parametrize(("name", "right", "wrong", "line", "message"), MISTAKES)
def test_a_mistake_is_located_and_explained(name, right, wrong, line, message, write):
    assert right in FILES[name]
    path = write(name, FILES[name].replace(right, wrong, 1))
    with pytest.raises(
        InputError, match=rf"(?s)^{re.escape(str(path))}, line {line}: .*({message})"
    ):
        check_file(path)


@pytest.mark.parametrize(
    ("name", "right", "doubtful", "message"),
    [
        ("c.yaml", "Y + HO2 ;", "0.5 Y + HO2 ;", "line 10: carbon .* 1 too few"),
        ("c.yaml", "Y + HO2 ;", "Y + NO2 ;", "line 10: nitrogen .* 1 too many"),
        ("c.yaml", "46.07 g/mol", "64.07", "line 4: C2H6O weighs 46.07"),
        ("g.gn2", "OHa2 1.0", "OHa2 10", "line 4: carbon"),
        ("g.gn2", "! RO2C", "! yMGLY", "yMGLY follows yROOH"),
        ("s.yaml", "  mixture: ARBMIX1", "  initial_fraction: 0.9", "come to 1.339 of its total"),
        ("c.yaml", "cm3\n", "ppm-min\n", "line 10: this reaction is too slow"),
        ("c.yaml", "290 4e-20 0.5\n      330", "200 4e-20 0.5\n      280", "line 11: .* sunlight"),
        ("g.gn2", "2.08", "1047", "line 4: this reaction is too slow"),
        ("g.gn2", "OHR2 1.0 ! RO2C\nOHa2 1.0", "", "line 4: this reaction has no yields"),
        ("m.yaml", "OH + NO2", "OH + N02", "line 8: is N02 a slip for NO2"),
        ("m.yaml", "= NO2 ;", "= No2 ;", "line 7: is No2 a slip for NO2"),
        ("m.yaml", "A = NO ;", "A = NO2X ;", "line 9: is NO2X a slip for NO2"),
        ("s.yaml", "08:00 295", "08:00 273", "at 08:00 the relative humidity is 2"),
        ("s.yaml", "mixture: ARBMIX1", "moles_per_carbon: {toluene: 0.5, HCHO: 1}", "4.5 moles"),
        ("s.inp", "INI.HC 0.4", "INI.HC 0.1", "HC come to 0.700"),
        ("s.inp", "CO 1.2", "@ALOFT.IN", "@NOX.IN is missing"),
        ("s.inp", "CO 1.2", "! BASE CASE HC = 30", "comment gives E.HC as 30"),
        ("s.yaml", "latitude: 40", "latitude: -80", "sun stays below"),
    ],
)
def test_a_doubtful_value_gets_a_warning(name, right, doubtful, message, write):
    with pytest.warns(ReactivityWarning, match=message):
        check_file(write(name, FILES[name].replace(right, doubtful, 1)))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"name: x", "does not say what it is"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file|not valid YAML"),
        (b"#" * 9_000_000, "larger than the limit"),
        (b"format: reactivity scenario 1\nstart: 08:00", "no `end`. Add it, or add `based_on"),
    ],
    ids=range(5),
)
def test_a_file_that_is_wrong_as_a_whole(content, message, tmp_path):
    (tmp_path / "a.yaml").write_bytes(content)
    with pytest.raises(InputError, match=message):
        check_file(tmp_path / "a.yaml")


@pytest.mark.filterwarnings("ignore::reactivity.ReactivityWarning")
@pytest.mark.parametrize("name", FILES)
def test_any_damage_is_read_or_refused_cleanly(name, tmp_path):
    random, refused = Random(name), 0
    pieces = re.findall(r"\s+|\w+|.", FILES[name])
    strays = [
        *pieces,
        "",
        "",
        "-",
        "0",
        "1e999",
        "1e-400",
        "9" * 400,
        "é",
        "\n",
        ",",
        "{",
        "[",
        "'",
    ]
    for _ in range(150):
        damaged = list(pieces)
        for _ in range(random.randint(1, 3)):
            damaged[random.randrange(len(pieces))] = random.choice(strays)
        (tmp_path / name).write_text("".join(damaged), encoding="utf-8")
        try:
            check_file(tmp_path / name)
        except InputError:
            refused += 1
    assert 50 < refused < 150
