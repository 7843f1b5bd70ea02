namespace GreenVrp.Pipeline;

sealed class WorkingCalendar(IReadOnlySet<DayOfWeek> workingDays, IReadOnlySet<DateOnly> holidays)
{
    /// <summary>A run at 02:00 plans the day that is dawning, as a run at 22:00 the evening before does.</summary>
    const int NightEndsAtHour = 6;

    public static HashSet<DayOfWeek> MondayToFriday => [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    public bool IsWorking(DateOnly date) => workingDays.Contains(date.DayOfWeek) && !holidays.Contains(date);

    /// <param name="timeZone">The fleet's IANA zone; null is UTC.</param>
    public DateOnly NextWorkingDate(DateTimeOffset now, string? timeZone)
    {
        DateTime local = TimeZoneInfo.ConvertTime(now, timeZone is null ? TimeZoneInfo.Utc : TimeZoneInfo.FindSystemTimeZoneById(timeZone)).DateTime;
        DateOnly date = DateOnly.FromDateTime(local).AddDays(local.Hour < NightEndsAtHour ? 0 : 1);
        while (!IsWorking(date))
        {
            date = date.AddDays(1);
        }

        return date;
    }
}
