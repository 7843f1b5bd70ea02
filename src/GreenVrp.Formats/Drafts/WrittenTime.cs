using System.Globalization;
using System.Text.RegularExpressions;

namespace GreenVrp.Formats;

enum TimeKind
{
    /// <summary>Minutes elapsed since midnight.</summary>
    Elapsed,

    /// <summary>What the wall clock shows, on no stated day.</summary>
    Clock,

    /// <summary>What the wall clock shows on a stated day.</summary>
    Dated,
}

readonly record struct WrittenWindow(WrittenTime? From, WrittenTime? To);

/// <summary>A time as the user wrote it. Its meaning may depend on a date and zone that another file gives.</summary>
/// <param name="Minutes">After midnight.</param>
readonly partial record struct WrittenTime(TimeKind Kind, double Minutes, DateOnly Day = default, TimeSpan? UtcOffset = null)
{
    public const string DateForm = "a date such as 2026-03-31";

    const int FirstYear = 1970;
    const int LastYear = 2200;

    public static DateOnly? ParseDate(ReadOnlySpan<char> text) =>
        DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d"], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) && IsPlausible(date) ? date : null;

    public static bool IsPlausible(DateOnly date) => date.Year is >= FirstYear and <= LastYear;

    /// <summary>Reads a clock time (08:30, 25:00, 8:30 pm, 8h30) or an ISO 8601 date and time.</summary>
    public static WrittenTime? Parse(string text) => ParseClock(text) is { } minutes ? new WrittenTime(TimeKind.Clock, minutes) : ParseDated(text);

    public static double? ParseClock(ReadOnlySpan<char> text)
    {
        // Nearly every time is HH:mm, and a large file has a hundred thousand of them.
        if (text is [>= '0' and <= '9', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'])
        {
            return (Number(text[..2]) * 60) + Number(text[3..]);
        }

        GroupCollection parts = Clock().Match(text.ToString()).Groups;
        double hours = Number(parts["hours"].ValueSpan);
        if (!parts[0].Success || (parts["half"].Success && hours > 12))
        {
            return null;
        }

        hours = parts["half"].Success ? (hours % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0) : hours;
        return (hours * 60) + Number(parts["minutes"].ValueSpan) + (Number(parts["seconds"].ValueSpan) / 60);
    }

    static WrittenTime? ParseDated(string text)
    {
        GroupCollection parts = DateAndTime().Match(text).Groups;
        if (ParseDate(parts["date"].ValueSpan) is not { } day || ParseClock(parts["time"].ValueSpan) is not { } minutes || minutes > 24 * 60)
        {
            return null;
        }

        double offsetMinutes = (Number(parts["hours"].ValueSpan) * 60) + Number(parts["minutes"].ValueSpan);
        TimeSpan? offset = parts["offset"].Success ? TimeSpan.FromMinutes(parts["offset"].ValueSpan[0] == '-' ? -offsetMinutes : offsetMinutes) : null;
        return offsetMinutes > 14 * 60 ? null : new WrittenTime(TimeKind.Dated, minutes, day, offset);
    }

    static double Number(ReadOnlySpan<char> digits) => digits.IsEmpty ? 0 : double.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\AT?(?<hours>[0-9]{1,2})(:(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9](\.[0-9]{1,9})?))?(\s?((?<half>[ap])\.?\s?m\.?|h|hrs|uhr))?"
        + @"|(\.(?<minutes>[0-5][0-9]))?\s?((?<half>[ap])\.?\s?m\.?|uhr)|\s?h\s?(?<minutes>[0-5][0-9])?)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex(
        @"\A(?<date>[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2})(T|,?\s+)(?<time>[0-9].{0,24}?)\s?(?<offset>Z|UTC|[+-](?<hours>[0-9]{2})(:?(?<minutes>[0-5][0-9]))?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex DateAndTime();
}
