"""Building a form and its problem together.

A kind's form is a function that asks its questions in order, with plain `if`s for the ones that
depend on earlier answers. Each question shown adds its answer to the problem, so the problem holds
exactly what the student can see. A field's name is the problem's own dotted key; only the choices
that steer the form have names of their own, under `form.`.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from designs.calc import engine, numbers
from designs.calc.calculation import Calculation
from designs.calc.cases.comparing import can_be_compared
from designs.calc.errors import Unreadable
from designs.calc.reading.inputs import MOST_COMPARED
from designs.calc.reading.keys import compared_values
from designs.calc.reading.readers import Context, Reader, Text, is_unknown
from designs.calc.reading.schema import NEEDED, has_key, reader_at
from designs.calc.reading.typed import Doubt
from designs.calc.variants import PLACEHOLDER, Value, substitute
from designs.calc.working.solution import Refused, Solution
from designs.forms.parts import Field, Group, Options, Row, Rows
from designs.forms.state import State, nest

STEERING = "form."
NOTE = "form.last."


class Form:
    def __init__(self, kind: Calculation, state: State, context: Context) -> None:
        self.kind = kind
        self.model = kind.inputs
        self.state = state
        self.context = context
        self.groups: list[Group] = []
        self.fields: dict[str, Field] = {}
        self.values: dict[str, Any] = {}
        self.steering: dict[str, str] = {}
        self.faults: dict[str, str] = {}  # in the form's own fields, which the solver never sees
        self.notes: dict[str, str] = {}
        self.dropped: dict[str, dict[str, str]] = {}  # for a list, its rows' numbers in the problem
        self.missing: set[str] = set()
        self.owners: dict[str, str] = {}  # the field that stands for a key with none of its own
        self.samples: Mapping[str, Value] = {}  # a value for each {name}, to read the fields by
        self.doubts: list[Doubt] = []
        self.listed: dict[str, list[str]] = {}  # by key, where several values were typed for one
        self._row: Row | None = None

    @property
    def problem(self) -> dict[str, Any]:
        problem = nest({self._in_problem(key): value for key, value in self.values.items()})
        for key, values in self.listed.items():
            problem["compare"] = {"key": self._in_problem(key), "values": values}
        if chosen := self.values.get("compare.key"):
            problem["compare"]["key"] = self._in_problem(chosen)
        return problem

    def solve(self) -> Solution | Refused:
        problem = {"kind": self.kind.name, **self.problem}
        return engine.solve({self.kind.name: self.kind}, problem, self.context.catalogue)

    def spare(self, state: State) -> "Form":
        """Another of its kind, to see what other answers would come to."""
        return Form(self.kind, state, self.context)

    def _in_problem(self, key: str) -> str:
        name, _, rest = key.partition(".")
        number, dot, last = rest.partition(".")
        return (
            f"{name}.{self.dropped[name].get(number, 0)}{dot}{last}"
            if name in self.dropped and rest
            else key
        )

    def group(self, title: str, folded: bool | None = None) -> None:
        self.groups.append(Group(title, folded=folded))

    def has(self, *keys: str) -> bool:
        """Whether anything has been given at or under any of these keys."""
        starts = tuple(f"{key}." for key in keys)
        return any(
            value and (key in keys or key.startswith(starts)) for key, value in self.state.items()
        )

    def is_unknown(self, key: str) -> bool:
        return is_unknown(self.state.get(key))

    def is_checked(self, key: str) -> bool:
        return self.state.get(key, "").strip().lower() in ("true", "yes")

    def fix(self, key: str, value: Any) -> None:
        """Put into the problem something that an earlier choice has settled."""
        self.values[key] = value

    def text(self, key: str, label: str, **details: Any) -> Any:
        """Ask for a typed value. Returns it as read, or None if it is blank or cannot be read."""
        typed = self.state.get(key, "")
        reader = reader_at(self.model, key)
        assert reader is not None, key
        details.setdefault("placeholder", reader.unit(self.context.system))
        shown = self._add(Field(key, label, typed, **details))
        if not typed.strip():
            return None
        self.values[key] = typed.strip()
        value = self._read(reader, shown)
        return self._as_a_list(reader, shown) if shown.error and not shown.prompt else value

    def _as_a_list(self, reader: Reader, shown: Field) -> Any:
        """Several values for a key that takes one are compared. Returns the first."""
        values = compared_values(shown.value)
        if not 2 <= len(values) <= MOST_COMPARED or not can_be_compared(self.model, shown.key):
            return None
        try:
            read = [reader.read(value, self.context) for value in values]
        except Unreadable:
            return None
        if self.listed or self.has("compare.key"):
            shown.error = self.faults[shown.key] = "Only one value can be compared at a time."
            return None
        self.listed[shown.key], self.values[shown.key] = values, values[0]
        echoes = [
            reader.echo(each, self.context) or v for each, v in zip(read, values, strict=True)
        ]
        shown.error, shown.echo = "", f"each of {numbers.listing(echoes)}"
        return read[0]

    def aside(
        self, name: str, label: str, reader: Reader, needed: bool = True, **details: Any
    ) -> Any:
        """Ask for a value that is no key of the problem, but from which the form works some out."""
        key = STEERING + name
        details.setdefault("placeholder", reader.unit(self.context.system))
        shown = self._add(Field(key, label, self.state.get(key, ""), **details))
        value = self._read(reader, shown) if shown.value.strip() else None
        if value is None and (needed or shown.error):
            self.faults[key] = shown.error or NEEDED
            self.missing |= set() if shown.error else {key}
        return value

    def need(self, key: str, prompt: str) -> None:
        self.faults[key] = prompt
        self.missing.add(key)

    def say(self, text: str) -> None:
        """A line of guidance at the head of the current group."""
        self.groups[-1].guidance = text

    def drop_blank_rows(self, key: str) -> None:
        """Leave them out of the problem, keeping errors beside the rows that they are about."""
        rows = [name.split(".") for name in self.values if name.startswith(f"{key}.")]
        renumbered = {
            old: str(new) for new, old in enumerate(dict.fromkeys(row[1] for row in rows), 1)
        }
        self.dropped[key] = renumbered

    def typed(self, name: str) -> str:
        """What was typed for an aside, to pass on as it is."""
        return self.state.get(STEERING + name, "").strip()

    def remember(self, name: str, value: str) -> None:
        """Carry a note to the form's next request, and to no later one."""
        self.notes[NOTE + name] = value

    def recall(self, name: str) -> str:
        return self.state.pop(NOTE + name, "")

    def select(
        self,
        key: str,
        label: str,
        options: Options,
        default: str = "",
        checked: bool = True,
        **details: Any,
    ) -> str:
        """Ask for one of the key's own values. The default stays out of the problem."""
        value = self.state.get(key) or default
        shown = self._add(Field(key, label, value, "select", options, **details))
        reader = reader_at(self.model, key)
        if value and reader and (checked or value not in dict(options)):
            read = self._read(reader, shown)
            shown.value, shown.echo = (
                str(read) if isinstance(read, str) else shown.echo or value,
                "",
            )
        if shown.value not in dict(options):  # From a link: keep it, and let the solver judge it.
            shown.options = [*options, (shown.value, shown.value)]
        if shown.value != default:
            self.values[key] = shown.value
        return shown.value

    def checkbox(self, key: str, label: str, default: bool = False, hint: str = "") -> bool:
        typed = self.state.get(key, "").strip().lower()
        is_checked = {"true": True, "yes": True, "false": False, "no": False, "": default}.get(
            typed
        )
        self._add(
            Field(key, label, "true" if is_checked else "", "checkbox", width="full", hint=hint)
        )
        if is_checked != default:
            self.values[key] = typed if is_checked is None else is_checked
        return bool(is_checked)

    def steer(
        self, name: str, label: str, options: Options, likely: str = "", **details: Any
    ) -> str:
        """Ask which way the form should go. `likely` is what the values already given suggest."""
        key, value = STEERING + name, self.chosen(name, options, likely)
        details = {"widget": "select", "width": "full"} | details
        self._add(Field(key, label, value, options=options, **details))
        self.steering[key] = value
        return value

    def chosen(self, name: str, options: Options, likely: str = "") -> str:
        """The answer to a steering question, for the parts of the form that come before it."""
        known = dict(options)
        return next(
            (v for v in (self.state.get(STEERING + name), likely) if v is not None and v in known),
            options[0][0],
        )

    def rows(
        self, key: str, noun: str, least: int = 1, most: int = 50, at_first: int = 0
    ) -> Iterator[str]:
        """Yields the key of each row in turn; the fields asked for meanwhile go into that row."""
        count = min(max(self.state.row_count(key) or at_first, least), most + 1)
        rows = Rows(key, noun, [], least, count < most)
        self.groups[-1].items.append(rows)
        self.steering[f"{STEERING}rows.{key}"] = str(count)
        for number in range(1, count + 1):
            self._row = Row(number, f"{noun} {number}")
            rows.rows.append(self._row)
            yield f"{key}.{number}"
        self._row = None

    def _add(self, shown: Field) -> Field:
        (self._row.fields if self._row else self.groups[-1].items).append(shown)
        shown.row = self._row.name if self._row else ""
        self.fields[shown.key] = shown
        return shown

    def _read(self, reader: Reader, shown: Field) -> Any:
        typed = substitute(shown.value.strip(), self.samples)
        if typed != shown.value.strip() and shown.key.startswith(STEERING):
            shown.error = "This cannot vary. Describe it part by part, and vary those."
            return None
        if PLACEHOLDER.search(typed) and not isinstance(reader, Text):
            shown.prompt = "Give its values under Variants, below."
            return None
        self.doubts += reader.doubts(shown.key, shown.value)
        try:
            value = reader.read(typed, self.context)
        except Unreadable as error:
            shown.error = str(error)
            return None
        echo = reader.echo(value, self.context)
        shown.echo = echo if echo != shown.value.strip() else ""
        return value

    def show_errors(
        self, errors: Mapping[str, str], missing: set[str]
    ) -> list[tuple[Field | None, str]]:
        """Put each message beside its field, and return them all with their fields."""
        placed = []
        for key, message in errors.items():
            shown = self._field_for(key)
            if shown and key in missing:
                shown.prompt = message
            elif shown:
                shown.error = message
            placed.append(
                (shown, message if shown or has_key(self.model, key) else f"{key}: {message}")
            )
        return placed

    def _field_for(self, key: str) -> Field | None:
        fields = {self._in_problem(name): shown for name, shown in self.fields.items()}
        if shown := fields.get(self.owners.get(key, key)):
            return shown
        if steering := self.fields.get(STEERING + key.removesuffix(".type")):
            return steering
        if key in ("members", "parts", "loads") and key not in self.missing and self.has(key):
            return None  # The fault lies with the whole list, not with its first field.
        return next((shown for name, shown in fields.items() if name.startswith(f"{key}.")), None)
