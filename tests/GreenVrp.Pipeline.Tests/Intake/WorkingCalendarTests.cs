using System.Globalization;

namespace GreenVrp.Pipeline.Tests;

public sealed class WorkingCalendarTests
{
    [Theory]
    [InlineData("2027-03-16T20:00Z", null, "2027-03-17")]
    [InlineData("2027-03-17T02:00Z", null, "2027-03-17")]
    [InlineData("2027-03-19T20:00Z", null, "2027-03-22")]
    [InlineData("2027-03-25T20:00Z", null, "2027-03-29")]
    [InlineData("2027-03-16T20:00Z", "Asia/Tokyo", "2027-03-17")]
    [InlineData("2027-03-16T22:00Z", "Asia/Tokyo", "2027-03-18")]
    [InlineData("2027-03-17T07:00Z", "America/Los_Angeles", "2027-03-17")]
    public void NextWorkingDate_WithAHolidayOnThe26th_FollowsTheFleetsClock(string now, string? zone, string expected)
    {
        WorkingCalendar calendar = new(WorkingCalendar.MondayToFriday, new HashSet<DateOnly> { new(2027, 3, 26) });

        Assert.Equal(expected, WaitingOrders.Text(calendar.NextWorkingDate(DateTimeOffset.Parse(now, CultureInfo.InvariantCulture), zone)));
    }
}
