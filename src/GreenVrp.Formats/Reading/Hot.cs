using System.Runtime.CompilerServices;

namespace GreenVrp.Formats;

static class Hot
{
    /// <summary>
    /// For methods that run once for each value. A file is read once, in a fresh process and within the time limit,
    /// so most of it would otherwise go through code that the runtime has not optimised yet.
    /// </summary>
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;
}
