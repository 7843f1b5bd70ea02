namespace GreenVrp.Pipeline.Tests;

public sealed class SearchClockTests
{
    [Theory]
    [InlineData(60, 5.2, 5.2)] // Side by side.
    [InlineData(60, 10.4, 10.4)] // In turn, on one core.
    [InlineData(60, 300, 11)] // After an outage.
    [InlineData(5, 300, 10.1)]
    public void ElapsedSeconds_TwoPartsOfFiveSeconds_IsWallTimeUpToTheirWork(double limitSeconds, double wallSeconds, double expected)
    {
        DateTime now = DateTime.UnixEpoch;
        SearchClock clock = new(() => now, limitSeconds);
        now += TimeSpan.FromHours(1);

        clock.Scheduled();
        clock.Scheduled();
        now += TimeSpan.FromSeconds(wallSeconds);
        clock.Ended(5);
        clock.Ended(5);

        Assert.Equal(expected, clock.ElapsedSeconds, 1e-6);
    }
}
