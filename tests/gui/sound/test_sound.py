import array
import io
import sys
import wave
from types import SimpleNamespace

import pytest
from msgspec.structs import replace

from nxtableau import bundled
from nxtableau.files import library
from nxtableau.gui.sound import synthesis
from nxtableau.gui.sound.speaker import Speaker
from nxtableau.training.actions import Action
from tests.gui.driving import station
from tests.overwegen.bench import line_text
from tests.support import plan_from


@pytest.fixture
def voices(monkeypatch):
    """A computer with a loudspeaker: each sound that was loaded, by name."""
    made = {}

    class Effect:
        Loop = SimpleNamespace(Infinite=SimpleNamespace(value=-2))

        def __init__(self, _parent):
            self.plays, self.playing = 0, False

        def setSource(self, url):
            assert (bundled.RESOURCES / "sounds" / url.fileName()).is_file()
            made[url.fileName().removesuffix(".wav")] = self

        def setLoopCount(self, count):
            self.loops = count != 1

        def setVolume(self, volume):
            self.volume = volume

        def play(self):
            self.plays, self.playing = self.plays + 1, True

        def stop(self):
            self.playing = False

    devices = SimpleNamespace(audioOutputs=lambda: ["loudspeaker"])
    library_of_qt = SimpleNamespace(QSoundEffect=Effect, QMediaDevices=devices)
    monkeypatch.setitem(sys.modules, "PySide6.QtMultimedia", library_of_qt)
    return made


def test_the_buzzer_follows_its_circuit_the_pause_and_the_mute(open_window, voices):
    window = open_window(station())
    session, sign = window.session, window.page.sounders.signs["zoemer"]
    assert not sign.isVisible()
    session.advance(60_000)
    buzzer = voices["zoemer"]
    assert (buzzer.playing, buzzer.loops, sign.isVisible()) == (True, True, True)
    for silence in (window.page.bar.pause, window.menus.actions["muted"]):
        silence.trigger()
        assert (buzzer.playing, sign.isVisible()) == (False, True)
        silence.trigger()
        assert buzzer.playing
    before = buzzer.volume
    window.menus.actions["softer"].trigger()
    assert 0 < buzzer.volume < before
    session.act(Action("press", "aankondigingsknop 4"))
    session.advance(500)
    assert (buzzer.playing, sign.isVisible()) == (False, False)
    assert "relais" not in voices


def test_leaving_the_shift_ends_its_sounds(open_window, voices):
    window = open_window(station())
    window.menus.actions["relay_clicks"].trigger()
    window.session.advance(60_000)
    assert voices["relais"].plays == 1
    window.show_start_screen()
    assert not voices["zoemer"].playing


def test_a_gong_between_two_frames_is_heard_and_seen(open_window, voices):
    text = library.layouts()["waalwijk"].read_text(encoding="utf-8")
    plan = plan_from(text.replace("approach: [A4T, B4T]", "approach: [A4T, B4T], vooraankondiging: B4T"))
    window = open_window(replace(station(), plan=plan))
    window.session.advance(120_000)
    assert window.session.box.state("gong") == "silent"
    assert (voices["gong"].plays, voices["gong"].loops) == (1, False)
    assert window.page.sounders.signs["gong"].isVisible()


def test_the_bell_rings_when_the_heating_cuts_out(open_window, voices):
    scenario = station()
    window = open_window(replace(scenario, timetable=replace(scenario.timetable, services=())))
    window.session.act(Action("set", "schakelaar wisselverwarming", "aan"))
    window.session.advance(10 * 3600_000 + 1000)
    assert voices["schel"].playing
    assert window.page.sounders.signs["schel"].isVisible()


def test_hundreds_of_rings_at_once_are_one_ring(voices, wall, monkeypatch):
    monkeypatch.setattr("nxtableau.gui.sound.speaker.time", wall)
    speaker = Speaker()
    speaker.set_volume(50)
    for _ in range(500):
        speaker.strike("gong")
        speaker.ring({"telefoon"})
    assert {name: voice.plays for name, voice in voices.items()} == {"gong": 1, "telefoon": 1}


@pytest.mark.parametrize("lacking", ["library", "device"])
def test_without_sound_it_says_so_once_and_shows_the_signs(open_window, voices, monkeypatch, lacking):
    if lacking == "library":
        monkeypatch.setitem(sys.modules, "PySide6.QtMultimedia", None)
    else:
        sys.modules["PySide6.QtMultimedia"].QMediaDevices.audioOutputs = list
    window, said = open_window(station()), []
    window.speaker.unavailable.connect(lambda: said.append(window.silence.text()))
    for _ in range(5):
        window.session.advance(60_000)
    assert len(said) == 1
    assert said[0].startswith("No sound")
    assert window.page.sounders.signs["zoemer"].isVisible()


def samples(data):
    with wave.open(io.BytesIO(data)) as file:
        return array.array("h", file.readframes(file.getnframes()))


@pytest.mark.parametrize("name", synthesis.SOUNDS)
def test_the_files_are_what_the_synthesis_makes(name):
    shipped = samples((bundled.RESOURCES / "sounds" / f"{name}.wav").read_bytes())
    assert max(abs(a - b) for a, b in zip(shipped, samples(synthesis.wav(name)), strict=True)) <= 1


def test_a_storingsmelder_has_a_buzzer_of_its_own(open_window, voices):
    plan = plan_from(line_text(more="storingsmelders:\n  M: {kind: dateq, overwegen: 7.3}\n"))
    window = open_window(replace(station(), plan=plan, timetable=plan.timetable))
    window.session.act(Action("fault", "storingsmelder M", "line broken"))
    window.session.advance(500)
    assert voices["zoemer-storingsmelder"].playing
    assert window.page.sounders.signs["zoemer storingsmelder"].isVisible()
