import pytest

from nxtableau.cvl.table import (
    CodeTable,
    Onderpost,
    group_code,
    indication_code,
    pack_indications,
    post_code,
)
from nxtableau.names import Refused
from tests.cvl.bench import full_system, group, indications, mixed, uniform


def test_the_onderpostkeuze_is_the_table_of_1_2_1():
    assert [post_code(n, 8) for n in range(1, 9)] == ["+++", "++-", "+-+", "+--", "-++", "-+-", "--+", "---"]


def test_codes_take_as_many_elements_as_they_need():
    assert (post_code(1, 4), post_code(3, 16), group_code(2, 4)) == ("++", "++-+", "+-")


def test_the_groepskeuze_has_its_lowest_bit_first():
    assert [group_code(n, 6) for n in (1, 3, 4, 6)] == ["---", "-+-", "++-", "+-+"]


def test_every_indication_group_has_its_own_code_with_a_mark():
    codes = [indication_code(n) for n in range(1, 7)]
    assert codes[2] == "SMMS"
    assert len(set(codes)) == 6
    assert all(code[0] == "S" and "M" in code for code in codes)


def test_the_full_system_carries_what_the_book_says():
    table = full_system()
    assert sum(len(command.elements) for command in table.commands) == 416
    # Less element 5 of each group 1 (3.2).
    assert sum(len(g.elements) for channel in table.channels for g in channel.groups) == 672 - 8


def test_spare_elements_lie_between_wissels_and_signals():
    command = uniform(8, 5, 4, 0).commands[0]
    assert list(command.elements) == [7, 8, 9, 10, 16, 17, 18]


def test_a_gekoppeld_seinteken_goes_on_at_element_25():
    command = mixed().command("P1", "g2b6")
    assert (command.label, command.code, command.subcode) == ("2B6", "+--", "+-+")
    assert list(command.elements) == [*range(6, 19), 25, 26, 27, 36, 37, 38]


def test_a_seventh_group_opens_a_second_channel():
    channels = mixed().channels
    assert [(c.number, c.post.name, len(c.groups)) for c in channels[:3]] == [
        (1, "P1", 6),
        (2, "P1", 1),
        (3, "P2", 2),
    ]


def test_a_bundle_of_indications_is_not_split():
    assert [len(g) for g in pack_indications([["k"] * 4] * 7)] == [12, 12, 4]


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: uniform(17, 1, 1, 1), "1 to 16 onderposten, and this has 17"),
        (lambda: uniform(8, 4, 11, 1), "onderpost P1: group 'g1' needs 14 commands, and 13 fit"),
        (lambda: uniform(1, 17, 1, 1), "17 groups of commands"),
        (lambda: uniform(9, 1, 1, 54), "81 channels"),
        (lambda: CodeTable((Onderpost("A", (), indications("A", 2)[1:]),)), "14 indications, and 13 fit"),
        (lambda: CodeTable((Onderpost("A", (group("a", 1, 0, [group("b", 14)]),), ()),)), "and 16 fit"),
    ],
)
def test_what_the_line_cannot_carry_is_refused_with_the_reason(make, reason):
    with pytest.raises(Refused, match=reason):
        make()
