using System.Globalization;
using System.Text.RegularExpressions;

namespace GreenVrp.Formats;

/// <summary>Reads a table's times. What a bare number or a date such as 03/04/2027 means is decided once, from all of them.</summary>
sealed partial class TimeCells
{
    const int DayMinutes = 24 * 60;

    readonly BareNumbers bareNumbers;
    readonly bool? isDayFirst;

    /// <summary>Most orders share a few times.</summary>
    readonly Dictionary<string, Dictionary<string, (WrittenTime?, string?)>> readByUnit;

    public TimeCells(IReadOnlyList<TableRow> rows, IReadOnlyList<Column> columns, Findings findings)
    {
        readByUnit = columns.Select(column => column.Meaning!.Unit).Distinct().ToDictionary(unit => unit, _ => new Dictionary<string, (WrittenTime?, string?)>());
        string[] texts = [.. columns.SelectMany(column => rows.Select(row => row[column.Index].Text).Distinct().Select(text => new Cell(text).Narrow())
            .SelectMany(text => column.Meaning!.Field == OrderField.Windows ? SplitWindows(text).SelectMany(ends => ends) : [text])).Distinct()];
        bareNumbers = columns.Any(column => column.Meaning!.Unit.Length == 0) ? MeaningOf([.. texts.Where(text => AsNumber(text) is not null)], findings) : BareNumbers.Minutes;
        Match[] dates = [.. texts.Select(text => NumericDate().Match(text)).Where(match => match.Success)];
        bool dayFirst = dates.Any(date => Part(date, "first") > 12 || date.Groups["mark"].Value == "."), monthFirst = dates.Any(date => Part(date, "second") > 12);
        isDayFirst = dayFirst == monthFirst ? null : dayFirst;
    }

    enum BareNumbers
    {
        Minutes,

        /// <summary>0830.</summary>
        FourDigitClock,

        /// <summary>8.30.</summary>
        DottedClock,

        /// <summary>8 and 17, which are more likely hours than minutes after midnight, or a spreadsheet's fractions of a day.</summary>
        Unclear,
    }

    /// <summary>"08:00-12:00; 14:00 to 16:00" as lists of ends, two in each when it is well written.</summary>
    public static IEnumerable<string[]> SplitWindows(string text) =>
        text.Split([';', ',', '|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(window => Array.ConvertAll((SpacedDash().IsMatch(window) ? SpacedDash() : AnyDash()).Split(window), end => end.Trim()));

    /// <returns>The time, or else the objection to it.</returns>
    public (WrittenTime? Time, string? Objection) Read(Cell cell, Column column)
    {
        Dictionary<string, (WrittenTime?, string?)> seen = readByUnit[column.Meaning!.Unit];
        return seen.TryGetValue(cell.Text, out var result) ? result : seen[cell.Text] = Parse(cell.Narrow(), column);
    }

    (WrittenTime? Time, string? Objection) Parse(string text, Column column)
    {
        if (AsNumber(text) is { } number)
        {
            return FromNumber(text, number, column.Meaning!.Unit);
        }

        if (WrittenTime.Parse(text) is { } time)
        {
            return (time, null);
        }

        if (NumericDate().Match(text) is not { Success: true } date)
        {
            return NamedMonth().Match(text) is { Success: true } named && DateOnly.TryParse(named.Groups["date"].Value, CultureInfo.InvariantCulture, out DateOnly day)
                ? OnDay(day.Year, day.Month, day.Day, named, text) : Refused(text);
        }

        var (first, second, year) = (Part(date, "first"), Part(date, "second"), Part(date, "year"));
        year += year < 100 ? 2000 : 0;
        return isDayFirst is null && first != second ? (null, $"{Wording.Quote(text)} could have the day or the month first; write it as 2026-03-31 08:00, or the time alone")
            : isDayFirst == true ? OnDay(year, second, first, date, text) : OnDay(year, first, second, date, text);
    }

    static BareNumbers MeaningOf(string[] texts, Findings findings)
    {
        double[] numbers = [.. texts.Select(text => AsNumber(text)!.Value).Where(number => number > 0)];
        bool areQuarterHours = numbers.All(number => number is >= 100 and <= 2400 && number % 100 is 0 or 15 or 30 or 45) && numbers.Any(number => number % 15 != 0);
        if (Array.Exists(texts, text => text is ['0', _, _, _] && text.All(char.IsAsciiDigit)))
        {
            return BareNumbers.FourDigitClock;
        }

        if (numbers.Length > 0 && numbers.Max() <= 24)
        {
            // 8.50 may be half past eight in decimal hours, but nobody means 8.3 hours.
            bool isClock = texts.All(text => text is [.., '.', '0' or '1' or '3' or '4', '0' or '5']) && numbers.Max() > 1;
            return isClock ? BareNumbers.DottedClock : BareNumbers.Unclear;
        }

        if (areQuarterHours && numbers.Max() > DayMinutes)
        {
            return BareNumbers.Unclear;
        }

        if (areQuarterHours)
        {
            findings.Warn($"Times such as {numbers[0]:0} were read as minutes after midnight. If they are clock times, write them as HH:mm.");
        }

        return BareNumbers.Minutes;
    }

    (WrittenTime? Time, string? Objection) FromNumber(string text, double number, string unit)
    {
        const int LatestMinute = 14 * DayMinutes;
        return (unit, bareNumbers) switch
        {
            _ when Bounds.Amount.Objection(number) is { } objection => (null, objection),
            ("hhmm", _) or ("", BareNumbers.FourDigitClock) => AsClock(text.Length > 2 ? text.Insert(text.Length - 2, ":") : $"0:{text}"),
            ("", BareNumbers.DottedClock) => AsClock(text.Replace('.', ':')),
            ("", _) when (bareNumbers == BareNumbers.Unclear && number > 0) || number > LatestMinute =>
                (null, $"{Wording.Quote(text)} could be minutes after midnight or a clock time; write it as HH:mm, or add (min) or (h) to the header"),
            ("h" or "hours", _) => number < 100 ? (new WrittenTime(TimeKind.Clock, 60 * number), null) : Refused(text),
            _ => (new WrittenTime(TimeKind.Elapsed, number), null),
        };

        (WrittenTime?, string?) AsClock(string clock) => WrittenTime.ParseClock(clock) is { } minutes ? (new WrittenTime(TimeKind.Clock, minutes), null) : Refused(text);
    }

    static (WrittenTime? Time, string? Objection) OnDay(int year, int month, int day, Match match, string text) =>
        WrittenTime.Parse($"{year}-{month}-{day} {match.Groups["time"].Value}") is { } time ? (time, null) : Refused(text);

    static (WrittenTime? Time, string? Objection) Refused(string text) => (null, $"must be a time such as 08:30, not {Wording.Quote(text)}");

    static double? AsNumber(string text) =>
        !text.Contains(':') && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    static int Part(Match date, string name) => int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\A(?<first>[0-9]{1,2})(?<mark>[-/.])(?<second>[0-9]{1,2})[-/.](?<year>[0-9]{4}|[0-9]{2}),?\s(?<time>.{1,30})\z")]
    private static partial Regex NumericDate();

    [GeneratedRegex(@"\A(?=.{0,20}[A-Za-z]{3})(?<date>.{5,30}[0-9]{4}),?\s(?<time>.{1,30})\z")]
    private static partial Regex NamedMonth();

    /// <summary>Tried first, as a date has dashes and a zone offset may have one too.</summary>
    [GeneratedRegex(@"\s(?:-|to)\s|[–—]|(?<=:[0-9]{2}Z?)/", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpacedDash();

    [GeneratedRegex("-")]
    private static partial Regex AnyDash();
}
