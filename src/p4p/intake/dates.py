"""SQL that reads a date from text. An ISO date costs one cast; only other cells meet the patterns."""

from dataclasses import dataclass

from p4p.project.tables import Column

TIME = r"(?:(?:T|:|,? +)\d{1,2}[:.]\d\d.*)?"
NUMERIC = rf"(\d{{1,2}})([-/.])(\d{{1,2}})[-/.](\d{{4}}|\d\d){TIME}"
DAY_THEN_NAME = rf"(\d{{1,2}})(?:st|nd|rd|th)?[-/ .]*([A-Za-z]{{3,9}})[-/ .,]*(\d{{4}}|\d\d){TIME}"
NAME_THEN_DAY = rf"(?:[A-Za-z]+,? )?([A-Za-z]{{3,9}})[-/ .]+(\d{{1,2}})(?:st|nd|rd|th)?[-/ ,]+(\d{{4}}|\d\d){TIME}"
YEAR_FIRST = rf"(\d{{4}})[-/.](\d{{1,2}})[-/.](\d{{1,2}}){TIME}"
COMPACT = rf"(\d{{4}})(\d\d)(\d\d)(?:\.0+|T?\d{{6}}Z?|{TIME})"
SERIAL = r"(\d{4,5}|2958465)(?:\.\d+)?"
NEGATIVE = r"-\d{2,5}(?:\.\d+)?"
SECONDS = r"-?\d{9,10}(?:\.\d+)?"
YEAR_ALONE = r"(?:19|20)\d\d(?:\.\d+)?"
# Whatever may have been meant as a date, read or not.
DATE_LIKE = "|".join([YEAR_FIRST, COMPACT, NUMERIC, DAY_THEN_NAME, NAME_THEN_DAY, SERIAL, SECONDS, r"\d{4}-?\d\d"])

# What databases and spreadsheets store where there is no date.
PLACEHOLDERS = "0 00000000 0000-00-00 00/00/0000 99999999 99/99/9999 1/0/1900 NaT"
PLACEHOLDER_DAYS = "('0001-01-01', '1753-01-01', '1899-12-30', '1899-12-31', '1900-01-01')"
CALENDAR = "date '1753-01-01' and date '9999-12-31'"
LAST_SHORT_YEAR = 39
# Excel counts days from 1900, SAS and Stata from 1960, and R from 1970. This is 1975 in Excel and 2035 in SAS.
FIRST_EXCEL_ONLY = 27395


@dataclass(frozen=True)
class Habits:
    """The columns of a file that are read in a way that no cell could justify alone."""

    day_first: tuple[str, ...] = ()
    early_day_numbers: tuple[str, ...] = ()  # Numbers below FIRST_EXCEL_ONLY are Excel's too.


NO_HABITS = Habits()


def parsed(column: Column, text: str, habits: Habits, counts_from_1904: bool) -> str:
    """Null where the text is no date, or could be two."""
    day_first = column.name in habits.day_first
    least = 0 if column.name in habits.early_day_numbers else FIRST_EXCEL_ONLY

    def part(pattern: str, group: int) -> str:
        return f"regexp_extract({text}, '^{pattern}$', {group})"

    def year(pattern: str, group: int) -> str:
        digits = part(pattern, group)
        short = "" if _needs_century(column) else f"when {digits} <= '{LAST_SHORT_YEAR}' then '20' || {digits}"
        return f"case when strlen({digits}) = 4 then {digits} {short} end"

    def named(pattern: str, month: int, day: int) -> str:
        name = f"replace(lower({part(pattern, month)}) || ' ', 'sept ', 'sep ')"
        spelled = f"{year(pattern, 3)} || ' ' || {name} || {part(pattern, day)}"
        return f"cast(try_strptime({spelled}, ['%Y %b %d', '%Y %B %d']) as date)"

    def rewritten(pattern: str, template: str) -> str:
        return f"regexp_replace({text}, '^{pattern}$', '{template}')"

    month_and_day = rewritten(NUMERIC, r"-\3-\1" if day_first else r"-\1-\3")
    # Dots are mostly written day first, and dashes around a short year may be either way round.
    doubtful = r"\d+-\d+-\d\d(?:\D.*)?" + ("" if day_first else r"|\d+\.\d+\..*")
    iso = r"\1-\2-\3"
    return f"""case
        when {text} is null then null
        when regexp_full_match({text}, '{YEAR_FIRST}') then try_cast({rewritten(YEAR_FIRST, iso)} as date)
        when regexp_full_match({text}, '{COMPACT}') then try_cast({rewritten(COMPACT, iso)} as date)
        when regexp_full_match({text}, '{doubtful}') then null
        when regexp_full_match({text}, '{NUMERIC}') then try_cast({year(NUMERIC, 4)} || {month_and_day} as date)
        when regexp_full_match({text}, '{DAY_THEN_NAME}') then {named(DAY_THEN_NAME, 2, 1)}
        when regexp_full_match({text}, '{NAME_THEN_DAY}') then {named(NAME_THEN_DAY, 1, 2)}
        when regexp_full_match({text}, '{YEAR_ALONE}') then null
        when {not counts_from_1904} and {_day_number(text)} >= {least} then date '1899-12-30' + {_day_number(text)}
    end"""


def plain(cell: str) -> str:
    """The date of a cell that needs no mending, otherwise null."""
    return f"case when strlen({cell}) = 10 and {cell} like '____-%' then try_cast({cell} as date) end"


def is_placeholder(day: str) -> str:
    return f"({day} >= date '9999-01-01' or ({day} <= date '1900-01-01' and {day} in {PLACEHOLDER_DAYS}))"


def cause(column: Column, text: str) -> str:
    short_year = rf"(?:\d{{1,2}}[-/.]\d{{1,2}}[-/.]|.*[A-Za-z]{{3}}(?:[-/ .]+\d{{1,2}}[-/ ,]+|[-/ ]*))\d\d{TIME}"
    is_read = "false" if _needs_century(column) else rf"regexp_full_match({text}, '\d+/\d+/[0-3]\d{TIME}')"
    return rf"""case
        when regexp_full_match({text}, '{short_year}') and not {is_read}
            then 'a two-digit year is ambiguous here; write all four digits'
        when regexp_full_match({text}, '(?:0?\d|1[0-2])\.(?:0?\d|1[0-2])\.\d{{4}}{TIME}')
            then 'could be day first or month first; write it as 2023-07-01'
        when regexp_full_match({text}, '{NUMERIC}')
            then 'is not a real date in the order of day and month that the rest of the column has'
        when regexp_full_match({text}, '{NEGATIVE}|{SERIAL}') and not regexp_full_match({text}, '{YEAR_ALONE}')
            then 'is a bare number of days, which SAS and Excel count from different years; write dates as 2023-07-01'
        when regexp_full_match({text}, '{SECONDS}')
            then 'is a bare number, such as SAS keeps for a date and time; write dates as 2023-07-01'
        else 'expected a date such as 2023-07-01'
    end"""


def order_evidence(text: str) -> str:
    """Aggregate: how many more cells can only be day first than can only be month first. Null when none proves it."""
    first, second = (f"try_cast(regexp_extract({text}, '^{NUMERIC}$', {group}) as integer)" for group in (1, 3))
    return (
        f"sum(case when {first} between 13 and 31 and {second} <= 12 then 1 "
        f"when {second} between 13 and 31 and {first} <= 12 then -1 end)"
    )


def any_numeric(text: str) -> str:
    """Aggregate: whether the order of day and month matters to any cell."""
    return f"bool_or(regexp_full_match({text}, '{NUMERIC}'))"


def day_number_evidence(text: str) -> str:
    """Aggregates: how many cells can only be Excel's day numbers, could be another's too, and are negative."""
    number = _day_number(text)
    # Past 2049 a number is a filler, such as 99999, which any program may write.
    tests = [f"{number} between {FIRST_EXCEL_ONLY} and 54788", f"{number} < {FIRST_EXCEL_ONLY}"]
    return ", ".join(f"count(*) filter ({test})" for test in [*tests, f"regexp_full_match({text}, '{NEGATIVE}')"])


def _day_number(text: str) -> str:
    return f"try_cast(regexp_extract({text}, '^{SERIAL}$', 1) as integer)"


def _needs_century(column: Column) -> bool:
    return "birth" in column.name
