using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GreenVrp.Pipeline.Tests;

static class Eventually
{
    /// <summary>Only so that a broken test ends; it says nothing of speed.</summary>
    static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static async Task<T> GetAsync<T>(Func<Task<T>> read, Func<T, bool> holds, [CallerArgumentExpression(nameof(holds))] string condition = "")
    {
        long started = Stopwatch.GetTimestamp();
        while (true)
        {
            T value = await read();
            if (holds(value))
            {
                return value;
            }

            TimeSpan waited = Stopwatch.GetElapsedTime(started);
            Assert.True(waited < Patience, $"Still not so: {condition}. Last seen: {value}");
            await Task.Delay(Math.Clamp((int)waited.TotalMilliseconds / 10, 50, 1000));
        }
    }
}
