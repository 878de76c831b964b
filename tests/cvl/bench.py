"""The line by itself on a test bench: switches for all that it reads, and a list of all that it does."""

from nxtableau.cvl.line import wire_line
from nxtableau.cvl.table import CodeTable, CommandGroup, Element, Kind, Onderpost, indication_room
from nxtableau.cvl.terminals import PostTerminals, Terminals, received
from nxtableau.relays.clock import Clock
from nxtableau.relays.engine import Engine
from nxtableau.relays.network import Network, Relay, Timing
from nxtableau.relays.trace import Trace

SWITCHES = ("herroepen", "controle", "herstel commando", "herstel signalering", "draaggolf")


def group(name, wissels, signals=2, subgroups=()):
    elements = [Element(f"{name}w{n}", Kind.WISSEL) for n in range(1, wissels + 1)]
    elements += [Element(f"{name}x", Kind.ASPECT)] if signals else []
    elements += [Element(f"{name}s{n}", Kind.SIGNAL) for n in range(1, signals + 1)]
    return CommandGroup(name, tuple(elements), tuple(subgroups))


def indications(post, groups):
    return tuple(
        tuple(f"{post} {g + 1}.{n} KR" for n in range(1, indication_room(g) + 1)) for g in range(groups)
    )


def uniform(posts, groups, wissels, indication_groups):
    commands = tuple(group(f"g{n}", wissels) for n in range(1, groups + 1))
    names = (f"P{n}" for n in range(1, posts + 1))
    return CodeTable(tuple(Onderpost(name, commands, indications(name, indication_groups)) for name in names))


def full_system():
    """The book's: 8 x 4 x 13 commands, and six groups of indications for each onderpost (1.4)."""
    return uniform(8, 4, 10, 6)


def mixed():
    """Four onderposten. The first is that of 4.3, with two gekoppelde seintekens, and has two channels."""
    coupled = [group(a, 13, 0, [group(f"{a}b{n}", 3) for n in range(1, 7)]) for a in ("g1", "g2")]
    first = Onderpost("P1", (*coupled, *(group(f"g{n}", 4) for n in range(3, 7))), indications("P1", 7))
    return CodeTable((first, *uniform(4, 2, 4, 2).posts[1:]))


class Bench:
    def __init__(self, table, marked=()):
        self.table = table
        self.network = network = Network()
        switches = [network.add_input(name) for name in SWITCHES]
        supplies = [network.add_input(name, closed=True) for name in ("supply", "mains")]
        posts = {post.name: self._terminals(post, marked) for post in table.posts}
        self.line = wire_line(network, table, Terminals(posts, *switches, *supplies))
        lamps = self.line.lamps
        named = {
            name: getattr(lamps, name) for name in ("zenden", "ontvangen", "stroomvoorziening", "zoemer")
        }
        for name, circuit in (named | {f"ontvangen {p}": c for p, c in lamps.ontvangen_from.items()}).items():
            network.add_output(name, {"on": circuit}, "off")
        self.clock = Clock()
        self.engine = Engine(network, self.clock)
        self.changes = Trace(self.engine, self.clock).changes

    def _terminals(self, post, marked):
        add, name = self.network.add_input, post.name
        commands = [command for command in self.table.commands if command.post is post]
        elements = dict.fromkeys(
            element.name for command in commands for element in command.elements.values()
        )
        for element in elements:
            for plus, sign in ((True, "+"), (False, "-")):
                coil = received(self.table, name, element, plus)
                self.network.add_relay(Relay(f"got {name} {element} {sign}", coil, Timing(100, 19)))
        return PostTerminals(
            starts={command.name: add(f"start {name} {command.name}") for command in commands},
            elements={element: add(f"{name} {element}") for element in elements},
            startknop=add(f"startknop {name}"),
            indications={k: add(f"true {k}", closed=k in marked) for ks in post.indications for k in ks},
            supply=add(f"supply {name}", closed=True),
        )

    def run(self, ms):
        self.clock.run_until(self.clock.now + ms)

    def set(self, name, closed=True):
        self.engine.set_input(name, closed)

    def hold(self, *names, ms=200, until=None):
        """Works switches for a time, or until a lamp or the buzzer is on."""
        for name in names:
            self.set(name)
        self.run(ms)
        if until:
            self.wait_for(until)
        for name in names:
            self.set(name, False)

    def wait_for(self, output, state="on"):
        for _ in range(3000):
            if self.engine.outputs[output] == state:
                return
            self.run(10)
        raise AssertionError(f"{output} is never {state}")

    def on(self, output):
        return self.engine.outputs[output] == "on"

    def start(self, post, name, plus=()):
        """Gives a command, and returns what the onderpost should get."""
        elements = [element.name for element in self.table.command(post, name).elements.values()]
        for element in elements:
            self.set(f"{post} {element}", element in plus)
        self.hold(f"start {post} {name}", ms=50)
        return {f"{post} {element} {'+' if element in plus else '-'}" for element in elements}

    def got(self):
        """What the onderposten have carried out, in order."""
        return [name[4:] for _, name, up in self.changes if up and name.startswith("got ")]

    def times(self, relay, up=True):
        return [time for time, name, state in self.changes if (name, state) == (relay, up)]

    def fault(self, thing, kind, broken=True):
        part = next(b for b in self.line.breakables if (b.thing, b.kind) == (thing, kind))
        part.apply(self.engine, broken)
        return part

    def k_relays(self):
        return [k for post in self.table.posts for ks in post.indications for k in ks]

    def wrong(self):
        """The K relays that do not tell the truth."""
        return [k for k in self.k_relays() if self.engine.is_up(k) != self.engine.is_up(f"true {k}")]

    def idle(self):
        return self.clock.next_time is None
