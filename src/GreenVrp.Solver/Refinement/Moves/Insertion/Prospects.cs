using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>
/// Says whether the routes that a step has not touched are worth a look for an order. They seldom beat the touched ones and they
/// change slowly, so a look that found nothing answers for the next few.
/// </summary>
sealed class Prospects(Network network)
{
    /// <summary>In units of <see cref="Network.CostScale"/>. No look is made for a place under the first, and one is always made for a place over the second.</summary>
    const double GoodEnough = 0.25, TooDear = 4;

    /// <summary>In the same units: how far beyond its own cost a fruitless look is trusted, and how much of that fades each time it is asked.</summary>
    const double Trust = 0.15, Fading = 0.05;

    readonly float goodEnough = (float)(GoodEnough * network.CostScale), tooDear = (float)(TooDear * network.CostScale);
    readonly float trust = (float)(Trust * network.CostScale), fading = (float)(Fading * network.CostScale);

    /// <summary>By order: the other routes probably have no place that costs less.</summary>
    readonly float[] leastCost = new float[network.Sites.Length];

    /// <param name="shortlist">With the offers of the touched routes.</param>
    [MethodImpl(Hot.Inline)]
    public bool AreGood(int order, Shortlist shortlist) => !(shortlist.IsFull && shortlist.Cutoff < goodEnough) && shortlist.Cutoff > (leastCost[order] -= fading);

    /// <summary>Notes a look, by the shortlist's cut-off before and after it.</summary>
    public void Note(int order, float before, float after) => leastCost[order] = after < before ? 0 : float.MinNative(before, tooDear) + trust;
}
