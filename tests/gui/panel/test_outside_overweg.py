"""The picture of an overweg in the outside view."""

import pytest
from PySide6.QtCore import QPointF

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.gui.instructor.element_menu import ElementMenu
from tests.support import do


@pytest.fixture
def akkerveld(bench):
    b = bench(plan=load_layout(library.layouts()["akkerveld"]))
    b.view.set_outside_visible(True)
    return b


def test_each_barrier_is_drawn_at_its_own_angle(akkerveld):
    b = akkerveld
    posts = b.view.outside.overwegen["11.4"].posts
    do(b.box, "fault", "boom 11.4 2", "stuck")
    do(b.box, "occupy", "sectie 106T")
    b.session.advance(4000)
    assert [(post.state.angle, post.state.ringing) for post in posts] == [(90, True)] * 2
    b.session.advance(7000)
    assert 10 < posts[0].state.angle < 80
    b.session.advance(8000)
    assert [post.state.angle for post in posts] == [0, 90]


def test_an_aki_flashes_white_at_rest_and_its_red_lamps_in_turn(akkerveld):
    picture = akkerveld.view.outside.overwegen["1.6"]

    def lamps():
        for beats in (0, 2):
            picture.refresh(beats, guarded=False)
            yield picture.posts[0].state.lamps

    assert list(lamps()) == [("", "", "white"), ("", "", "")]
    do(akkerveld.box, "occupy", "sectie 502T")
    akkerveld.session.advance(3000)
    assert list(lamps()) == [("red", "", ""), ("", "red", "")]


def test_a_click_on_it_offers_its_faults(akkerveld):
    b = akkerveld
    things = b.view.outside.things_at(QPointF(*b.view.outside.overwegen["15.0"].centre))
    assert things[:4] == ["overweg 15.0", "boom 15.0 1", "boom 15.0 2", "storingsmelder oost"]
    menu = ElementMenu(b.session, things, dict, b.view)
    menu.actions()[1].menu().actions()[-1].trigger()
    assert b.box.faults.present() == [("boom 15.0 1", "broken")]


def test_a_barrier_falls_smoothly_in_a_box_where_nothing_else_moves(wall, akkerveld):
    b, angles = akkerveld, set()
    post = b.view.outside.overwegen["11.4"].posts[0]
    do(b.box, "occupy", "sectie 106T")
    b.session.ticked.connect(lambda: angles.add(post.state.angle))
    b.session.set_paused(False)
    wall.wait(b.session, 20)
    b.session.set_paused(True)
    assert len(angles) > 80


def test_an_upright_barrier_stays_within_the_strip(akkerveld):
    outside = akkerveld.view.outside
    posts = [post for picture in outside.overwegen.values() for post in picture.posts]
    assert all(outside.area.contains(post.sceneBoundingRect().center()) for post in posts)
    assert min(post.sceneBoundingRect().top() for post in posts) >= outside.area.top()
