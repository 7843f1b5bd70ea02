namespace GreenVrp.Model.Tests;

public class PlanClockTests
{
    [Theory]
    [InlineData(3, 27, 8, 480)]
    [InlineData(3, 28, 8, 420)]
    [InlineData(10, 31, 8, 540)]
    [InlineData(3, 27, 32, 1860)]
    public void MinutesAt_AroundClockChanges_CountsElapsedTime(int month, int day, int hour, double minutes)
    {
        PlanClock clock = new(new DateOnly(2027, month, day), "Europe/Berlin");

        Assert.Equal(minutes, clock.MinutesAt(TimeSpan.FromHours(hour)));
        Assert.Equal(hour < 24 ? "08:00" : "08:00 +1d", clock.Format(minutes));
    }

    [Theory]
    [InlineData(3, 28)]
    [InlineData(10, 31)]
    public void MinutesAt_SkippedOrRepeatedTime_UsesTheClockBeforeTheChange(int month, int day) =>
        Assert.Equal(150, new PlanClock(new DateOnly(2027, month, day), "Europe/Berlin").MinutesAt(TimeSpan.FromHours(2.5)));
}
