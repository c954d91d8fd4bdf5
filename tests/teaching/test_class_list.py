import pytest

from pasoapaso.errors import ErrorDeEjercicio
from pasoapaso.teaching.exams import Student, load_class_list, read_class_list

CLASS = [Student("García López, Ana", "0123"), Student("Muñoz Peña, Íñigo", "4567")]
SPREADSHEET = "Nombre;Apellidos;DNI\nAna;García López;0123\nÍñigo;Muñoz Peña;4567\n"


@pytest.mark.parametrize(
    "text",
    [
        SPREADSHEET,
        SPREADSHEET.replace(";", "\t"),
        "sep=;\n" + SPREADSHEET,
        "Alumnos;;\nEstructuras I, grupo A;;\n;;\n" + SPREADSHEET + ";;\nTotal;2;\n",
        'Nombre,Apellido(s),"Número de ID","Dirección de correo",Grupos\n'
        'Ana,"García López",0123,ana@example.org,"A, B"\nÍñigo,"Muñoz Peña",4567,i@example.org,\n',
        '"First name","Last name","ID number"\nAna,García López,0123\nÍñigo,Muñoz Peña,4567',
        "Nº;D.N.I.;Primer apellido;Segundo apellido;NOMBRE\n1;0123;García;López;Ana\n2;4567;Muñoz;Peña; Íñigo \n",
        "NIA;Apellidos y nombre\n0123;García López, Ana\n4567;Muñoz Peña, Íñigo\n",
        "NIA,Alumno/a\n0123,García López, Ana\n4567,Muñoz Peña, Íñigo\n",
        SPREADSHEET.replace("Íñigo", "-----\nGrupo B;;\nÍñigo"),
        "1;García López, Ana;0123\n2;Muñoz Peña, Íñigo;4567\n",
    ],
)
def test_layouts(text):
    assert read_class_list(text) == CLASS


@pytest.mark.parametrize("heading", ["", "Alumno\n", "Listado de clase\nNombre completo\n"])
def test_a_single_column_keeps_its_commas(heading):
    assert read_class_list(heading + "García López, Ana\nLi Wei\n") == [Student("García López, Ana"), Student("Li Wei")]


@pytest.mark.parametrize("heading", ["", "DNI\n"])
def test_an_anonymous_list(heading):
    assert read_class_list(heading + "12345678Z\n23456789A\n") == [Student("12345678Z"), Student("23456789A")]


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_an_old_code_page_is_refused_rather_than_printed_wrong(encoding, tmp_path):
    path = tmp_path / "lista.csv"
    path.write_bytes("Alumno\nGarcía López, Ana\n".encode(encoding))
    with pytest.raises(ErrorDeEjercicio, match="lista.csv:2: .*CSV UTF-8"):
        load_class_list(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
def test_encodings(encoding, tmp_path):
    path = tmp_path / "lista.csv"
    path.write_bytes(SPREADSHEET.replace("\n", "\r\n").encode(encoding))
    assert load_class_list(path) == CLASS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "ningún alumno"),
        ("Nombre;Apellidos\n", "ningún alumno"),
        (SPREADSHEET + ";;8910\n", "lista.csv:4: En esta fila falta el nombre"),
        ("Listado del grupo A\nAna García\nLi Wei\n", "lista.csv:1: No encuentro la cabecera"),
        ("Vorname;Nachname;Nummer\nAna;García;0123\nLi;Wei;4567\n", "lista.csv:1: No encuentro la cabecera"),
        ("titulo: Viga\nnudos: {A: 0}\n", "lista.csv:1: No encuentro la cabecera"),
        ('Nombre;Apellidos\nAna;"García\nLi;Wei\n', "comillas"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ErrorDeEjercicio) as refusal:
        read_class_list(text, "lista.csv")
    assert message in str(refusal.value)


def test_a_workbook_is_refused_with_the_way_to_save_it(tmp_path):
    path = tmp_path / "lista.xlsx"
    path.write_bytes(b"PK\x03\x04" + bytes(50))
    with pytest.raises(ErrorDeEjercicio, match="como CSV"):
        load_class_list(path)
