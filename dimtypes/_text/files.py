"""Decoding a text file as people save it."""

import codecs
import contextlib
import re
from typing import Final, NamedTuple

# The mark of UTF-32 starts with that of UTF-16, so it comes first.
_MARKS: Final = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_SIGNATURES: Final = {
    b"PK\x03\x04": "a zip archive, such as a .docx or .xlsx file",
    b"\xd0\xcf\x11\xe0": "an old Office file, such as a .doc or .xls file",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "an RTF file",
    b"\x1f\x8b": "a gzip archive",
}
# Tabs, line ends, form feeds, the end mark of DOS and the escape of a coloured log are met in text.
_CONTROL: Final = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
# Searching all of a large data file would take longer than reading its numbers.
_SAMPLE: Final = 200_000
_COMMONEST_RUSSIAN_LETTERS: Final = "оеаинтсрвлкм"
_RUSSIAN_WORD: Final = re.compile("(?<![A-Za-zЁА-яё])[ЁА-яё]+(?![A-Za-zЁА-яё])")
_ACCENT_IN_A_WORD: Final = re.compile(rb"[A-Za-z][\xc0-\xd6\xd8-\xf6\xf8-\xff]|[\xc0-\xd6\xd8-\xf6\xf8-\xff][A-Za-z]")


class DecodedFile(NamedTuple):
    text: str
    """With its line ends as they are, and without the byte-order mark."""
    encoding: str
    mark: bytes = b""

    def encoded(self, text: str) -> bytes:
        """Other text, saved as this file was."""
        return self.mark + text.encode(self.encoding)


def decode_file(data: bytes) -> DecodedFile:
    """Raises `ValueError`, with a cause that reads well after the file's name, if the data are not text."""
    for signature, what in _SIGNATURES.items():
        if data.startswith(signature):
            raise ValueError(f"it is {what}, not plain text: save it as text first")
    mark = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    encoding = _MARKS[mark] if mark else _unmarked_utf16(data) or _utf8_or_code_page(data)
    try:
        text = data[len(mark) :].decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"it is binary, or damaged: byte {error.start + len(mark)} is not valid in {encoding}"
        raise ValueError(cause) from None
    if "\0" in text or _CONTROL.search(text, 0, _SAMPLE):
        raise ValueError("it is a binary file, not text")
    return DecodedFile(text, encoding, mark)


def _unmarked_utf16(data: bytes) -> str | None:
    """In UTF-16, every other byte of Latin text is 0, and of Cyrillic text 4."""
    for encoding, high_bytes in (("utf-16-le", data[1:4096:2]), ("utf-16-be", data[0:4096:2])):
        if high_bytes.count(0) + high_bytes.count(4) > 0.8 * len(high_bytes):
            return encoding
    return None


def _utf8_or_code_page(data: bytes) -> str:
    with contextlib.suppress(UnicodeDecodeError):
        data.decode("utf-8")
        return "utf-8"
    as_utf8 = data.decode("utf-8", "ignore")
    invalid_bytes = len(data) - len(as_utf8.encode())
    valid_bytes = len(as_utf8.encode()) - len(as_utf8.encode("ascii", "ignore"))
    # Damaged UTF-8 must be refused, not read as a code page.
    if valid_bytes >= 2 * invalid_bytes:
        return "utf-8"
    sample = data[:1_000_000]
    # The degree sign, µ and ² of a Western file are no Russian words, and its accents stand among Latin letters.
    scores = {
        "cp1252": len(_ACCENT_IN_A_WORD.findall(sample)),
        "cp1251": _russian_letters(sample, "cp1251"),
        # A few letters are too little to prove a rare code page.
        **{encoding: _russian_letters(sample, encoding) - 3 for encoding in ("cp866", "koi8-r")},
    }
    return max(scores, key=scores.__getitem__)


def _russian_letters(data: bytes, encoding: str) -> float:
    """How much of the data reads as Russian words. Common letters count for more than the rest."""
    words = _RUSSIAN_WORD.findall(data.decode(encoding, "ignore"))
    # In another code page, the dashes and quotation marks of Windows come out as lone letters.
    letters = "".join(word for word in words if len(word) > 1 or encoding == "cp1251").lower()
    common = sum(map(letters.count, _COMMONEST_RUSSIAN_LETTERS))
    signs = letters.count("ч")  # Ч and ч are the × and ÷ of cp1252.
    return common + (len(letters) - common - signs) / 2
