"""Takes the simulation out of a .ts2 file, never unpacking more than the limit."""

import bz2
import io
import zipfile
import zlib

from nxtableau.files.limits import MOST_JSON_BYTES
from nxtableau.files.problems import Report

REMEDY = "Save the simulation again in the TS2 editor."
_MOST_FILES = 1000
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError, OverflowError)


def unzip(data: bytes, report: Report) -> bytes:
    """Raises BadFile."""
    if data.count(b"PK\x01\x02") > _MOST_FILES:
        raise report.fatal(1, f"this archive holds more than {_MOST_FILES} files. Is it the right one?")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = [name for name in archive.namelist() if name.lower().endswith(".json")]
            if not names:
                raise report.fatal(1, "this archive holds no simulation.json. Is it the right file?")
            entry = archive.getinfo("simulation.json" if "simulation.json" in names else names[0])
            if entry.compress_type == zipfile.ZIP_BZIP2:
                return _from_bzip2(archive, entry)
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise report.fatal(
                    1, "this archive is packed in an unusual way. Unpack it, and name the JSON."
                )
            with archive.open(entry) as file:
                return file.read(MOST_JSON_BYTES + 1)
    except _DAMAGE:
        raise report.fatal(1, f"this archive is damaged. {REMEDY}") from None


def _from_bzip2(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """As the TS2 editor packs it. zipfile would unpack that whole, however little is asked for."""
    entry.compress_type, entry.file_size = zipfile.ZIP_STORED, entry.compress_size
    del entry.CRC  # bzip2 has a check of its own
    return bz2.BZ2Decompressor().decompress(archive.read(entry), MOST_JSON_BYTES + 1)
