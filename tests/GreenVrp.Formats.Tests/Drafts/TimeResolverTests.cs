using GreenVrp.Model;
using static GreenVrp.Formats.Tests.Inputs;

namespace GreenVrp.Formats.Tests;

public class TimeResolverTests
{
    const double Open = double.PositiveInfinity;
    const string NightShift = "'shift': {'from': '22:00', 'to': '06:00'}";

    [Theory]
    [InlineData("{'from': 90.5, 'to': '8:05'}", 90.5, 485)]
    [InlineData("{'from': '08:00'}", 480, Open)]
    [InlineData("{'to': '25:00'}", 0, 1500)]
    [InlineData("{'from': '23:00', 'to': '01:00'}", 1380, 1500)]
    [InlineData("{'from': '01:00', 'to': '02:00'}", 60, 120)]
    [InlineData("{'from': '10:00', 'to': '12:00'}, {'from': '08:00', 'to': '10:00'}, {'from': '09:00', 'to': '09:30'}", 480, 720)]
    public void Window_ByDay_IsMinutesAfterMidnight(string windows, double from, double to) => Assert.Equal([new(from, to)], WithWindows(windows).Orders[0].Windows);

    [Theory]
    [InlineData("{'from': '01:00', 'to': '02:00'}", 1500, 1560)]
    [InlineData("{'to': '03:00'}", 0, 1620)]
    [InlineData("{'from': '03:00'}", 1620, Open)]
    [InlineData("{'from': '21:00', 'to': '23:00'}", 1260, 1380)]
    [InlineData("{'from': '12:00', 'to': '13:00'}", 720, 780)]
    [InlineData("{'from': 60, 'to': 120}", 60, 120)]
    public void Window_InANightShift_MeansTheNextMorningWhereThatFits(string windows, double from, double to) =>
        Assert.Equal([new(from, to)], WithWindows(windows, entry: NightShift).Orders[0].Windows);

    [Fact]
    public void Shift_OverMidnight_TakesItsBreakAndDepartureAlong() => Assert.Equal(
        new FleetEntry(0, 0) { Shift = new(1320, 1800), DepartAt = 1470, Break = new(1560, 1620, 30) },
        WithWindows("", entry: $"{NightShift}, 'departAt': '00:30', 'break': {{'from': '02:00', 'to': '03:00', 'minutes': 30}}").Fleet[0]);

    [Theory]
    [InlineData("2027-03-28", "'08:00'", 420)]
    [InlineData("2027-03-28", "480", 480)]
    [InlineData("2027-10-31", "'08:00'", 540)]
    [InlineData("2027-10-31", "'2027-10-31T02:30:00+01:00'", 210)]
    [InlineData("2027-06-01", "'2027-06-01T06:00:00.000Z'", 480)]
    [InlineData("2027-06-01", "'2027-06-02 01:00'", 1500)]
    public void Time_InAZone_IsMinutesElapsed(string date, string time, double minutes) =>
        Assert.Equal(minutes, WithWindows($"{{'from': {time}}}", $"'date': '{date}', 'timeZone': 'Europe/Berlin'").Orders[0].Windows[0].From);

    [Fact]
    public void Date_NotStated_IsThatOfTheEarliestDatedTimeInTheZone()
    {
        Problem problem = WithWindows("{'from': '2027-05-31T23:00Z', 'to': '2027-06-01T09:00Z'}", "'timeZone': 'Asia/Tokyo'");

        Assert.Equal((new DateOnly(2027, 6, 1), new TimeWindow(480, 1080)), (problem.Date.Value, problem.Orders[0].Windows[0]));
    }

    [Fact]
    public void Time_WithAnOffsetButNoZone_KeepsItsOwnClockAndWarns()
    {
        Problem problem = WithWindows("{'from': '2027-06-01T08:00+02:00', 'to': '2027-06-01T10:00Z'}");

        Assert.Equal(new TimeWindow(480, 720), problem.Orders[0].Windows[0]);
        AssertWarned(problem, "no timeZone");
    }

    [Theory]
    [InlineData("{'from': '17:00', 'to': '09:00'}", "running over midnight")]
    [InlineData("{'from': '2027-05-30T08:00', 'to': '2027-05-30T09:00'}", "not on the day being planned, 2027-06-01")]
    public void Window_Doubtful_WarnsById(string window, string warning)
    {
        Problem problem = WithWindows(window, "'date': '2027-06-01'");

        AssertWarned(problem, warning);
        AssertWarned(problem, "Order \"a\"");
    }

    [Theory]
    [InlineData("{'from': 600, 'to': 500}", "'count': 1", "$.orders[0].windows[0]", "ends before it starts")]
    [InlineData("{'from': '08:60'}", "'count': 1", "$.orders[0].windows[0].from", "HH:mm")]
    [InlineData("", $"{NightShift}, 'departAt': '12:00'", "$.fleet[0].departAt", "outside the shift, from 22:00 to 06:00 +1d")]
    [InlineData("", $"{NightShift}, 'break': {{'from': '12:00', 'to': '13:00', 'minutes': 5}}", "$.fleet[0].break", "outside the shift")]
    [InlineData("", "'shift': {'from': 600, 'to': 60}", "$.fleet[0].shift", "must end after")]
    public void Times_Contradictory_AreRefused(string windows, string entry, string place, string cause) => AssertRefused(() => WithWindows(windows, entry: entry), place, cause);

    static Problem WithWindows(string windows, string problem = "'name': 'times'", string entry = "'count': 1") => Read(ProblemWith(
        $"{problem}, 'fleet': [{{'depot': 'D', 'vehicleType': 'van', {entry}}}], 'orders': [{{'id': 'a', 'lat': 51.3, 'lon': 12.3, 'windows': [{windows}]}}]"));
}
