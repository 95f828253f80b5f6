import codecs

import pytest

from dimtypes._text.files import decode_file

RUSSIAN = "Время, с;Температура, °С\r\n1,5;20\r\nПодача насоса равна двенадцати литрам\r\n"
WESTERN = "Durée (µs);Température (°C);Größe (m²)\n1,5;20;3 × 4\n"


@pytest.mark.parametrize(
    ("text", "encoding", "mark"),
    [
        (RUSSIAN, "utf-8", b""), (RUSSIAN, "utf-8", codecs.BOM_UTF8), (RUSSIAN, "utf-16-le", codecs.BOM_UTF16_LE),
        (RUSSIAN, "utf-16-be", codecs.BOM_UTF16_BE), (RUSSIAN, "utf-32-le", codecs.BOM_UTF32_LE),
        (RUSSIAN, "utf-16-le", b""), (WESTERN, "utf-16-be", b""), (RUSSIAN, "cp1251", b""), (RUSSIAN, "cp866", b""),
        (RUSSIAN.replace("°", ""), "koi8-r", b""), (WESTERN, "cp1252", b""), ("", "utf-8", b""),
        ("t, с;U, В\n1;2\n", "cp1251", b""), ("U, В\n", "cp1251", b""), ("ДАВЛЕНИЕ В СЕТИ 5 МПА", "cp1251", b""),
        ("T (°C),A (m²),3 × 4 µm\n", "cp1252", b""), ("“5 m” – “6 m” … ‘a’ – b – c", "cp1252", b""),
    ],
)  # fmt: skip
def test_a_file_is_read_and_saved_as_it_was(text, encoding, mark):
    data = mark + text.encode(encoding)

    decoded = decode_file(data)

    assert decoded == (text, encoding, mark)
    assert decoded.encoded(text) == data


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04abc", "docx"), (b"%PDF-1.7", "PDF"), (bytes(range(256)), "binary"), (bytes(64), "binary"),
        (RUSSIAN.encode()[:-3], "damaged"), (codecs.BOM_UTF16_LE + b"a\x00b", "damaged"),
    ],
)  # fmt: skip
def test_what_is_not_text_is_refused(data, cause):
    with pytest.raises(ValueError, match=cause):
        decode_file(data)
