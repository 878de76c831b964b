"""Ways to damage a file: its words and lines, its JSON values, or its bytes."""

import json
import re

ODD_WORDS = (
    *(
        "",
        "[]",
        "{}",
        "[1, 2]",
        "{a: b}",
        "[[]]",
        "{{}}",
        "*a",
        "&a",
        "!a",
        "<<",
        "|",
        "? ",
        "'",
        '"\\ud800"',
    ),
    *("0", "-1", "1e9", "9" * 30, "0.001", "0,1", "99999", "-99999", "nan", "\u00b2", "\u0663", "x" * 150),
    *(
        "0 s",
        "1 ms",
        "0.1 s",
        "160 h",
        "24:00",
        "0:00",
        "0.1 m",
        "999 km",
        "\u201c",
        "\u201ca: b\u201d",
        "\t",
    ),
    *("yes", "no", "random", "hand", "engels", "half engels", "ontspoortong", "block", "warning", "dwarf"),
)
ODD_VALUES = (
    *(
        None,
        True,
        False,
        0,
        1,
        -1,
        0.5,
        7,
        10**6,
        -(10**9),
        10**14,
        10**400,
        1e308,
        float("nan"),
        float("inf"),
    ),
    *(
        "",
        " ",
        "1",
        "x" * 500,
        "\0",
        "\ud800",
        "{}",
        "<b>",
        "0001-01-01",
        "../..",
        [],
        {},
        [[]],
        [1],
        {"a": 1},
    ),
)


def damage(data, chance):
    if chance.random() < 0.1:
        return _bytes(data, chance)
    if data.startswith(b"{") and chance.random() < 0.9:
        return _json(data, chance)
    return _words(data.decode("utf-8"), chance).encode("utf-8", "replace")


def _bytes(data, chance):
    place, size = chance.randrange(len(data)), chance.choice([1, 1, 4, 200])
    head, tail = data[:place], data[place:]
    return chance.choice(
        [
            head,
            head + tail[size:],
            head + chance.randbytes(size) + tail[size:],
            head + b"\0" * size + tail[size:],
            head + tail[:size] * 50 + tail,
            data.decode("latin-1").encode("utf-16")[: chance.choice([-1, None])],
        ]
    )


def damage_archive(data, chance):
    """Mostly in the headers, which lie at both ends."""
    damaged = bytearray(data)
    for _ in range(chance.choice([1, 2, 4])):
        damaged[chance.randrange(-90, 60)] = chance.choice([0, 1, 8, 12, 14, 255, chance.randrange(256)])
    return bytes(damaged) if chance.random() < 0.8 else _bytes(data, chance)


def _words(text, chance):
    lines = text.split("\n")
    words = re.findall(r"[\w.]+", text)
    values = re.findall(r"(?<=: )[^{}[\],\n]+", text) or words
    for _ in range(chance.choice([1, 1, 2, 3])):
        place, roll = chance.randrange(len(lines)), chance.random()
        pattern, choices = chance.choice(
            [
                (r"\[[^][]*]|[\w.]+", ODD_WORDS),
                (r"[\w.]+", words),
                (r"(?<=: )[^{}[\],]+", ODD_WORDS),
                (r"(?<=: )[^{}[\],]+", values),
                (r"\d+", [str(n) for n in range(41)]),
                (r"\d+", ("0", "1", "999", "99999")),
                (r"\W", ("", *" ,:#{}[]-\n")),
            ]
        )
        spots = list(re.finditer(pattern, lines[place]))
        if roll < 0.15 or not spots:
            other = chance.choice(lines)
            lines[place] = chance.choice(["", other, f"{other}\n{lines[place]}"])
        else:
            start, end = chance.choice(spots).span()
            lines[place] = lines[place][:start] + chance.choice(choices) + lines[place][end:]
    return "\n".join(lines)


def _json(data, chance):
    root = json.loads(data)
    for _ in range(chance.choice([1, 1, 2, 3])):
        (holder, place), (other, there) = _pick(root, chance), _pick(root, chance)
        value, roll = holder[place], chance.random()
        if roll < 0.1:
            del holder[place]
        elif roll < 0.3:
            holder[place] = json.loads(json.dumps(other[there]))
        elif roll < 0.65 and type(value) in (int, float) and abs(value) < 1e100:
            holder[place] = chance.choice([0, -value, value + 1, value * 1000, value + 50])
        elif roll < 0.65 and isinstance(value, str) and re.search(r"\w", value):
            holder[place] = _words(value, chance)  # such as the layout within a saved shift
        else:
            holder[place] = json.loads(json.dumps(chance.choice(ODD_VALUES)))
        if not root:
            break
    return json.dumps(root).encode()


def _pick(holder, chance):
    """Down from the top, so that a long list does not crowd out the other keys."""
    place = chance.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
    inner = holder[place]
    deeper = isinstance(inner, dict | list) and inner and chance.random() < 0.92
    return _pick(inner, chance) if deeper else (holder, place)
