using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>The cheapest placements offered for one order. It blinks: now and then it overlooks an offer.</summary>
sealed class Shortlist(Rng rng)
{
    public const int MostPlacements = 64;

    const double BlinkRate = 0.01;

    readonly Placement[] placements = new Placement[MostPlacements];
    int count, capacity, offersUntilBlink = (int)(1 / BlinkRate);
    bool blinks;

    /// <summary>An offer must cost less than this to get on the list.</summary>
    public float Cutoff { get; private set; }

    /// <summary>Cheapest first.</summary>
    public ReadOnlySpan<Placement> Placements => placements.AsSpan(0, count);

    public bool IsFull => count == capacity;

    public void Reset(int length, float cutoff, bool blinking) => (count, capacity, Cutoff, blinks) = (0, length, cutoff, blinking);

    public void Offer(in Placement placement)
    {
        if (Heeds(placement.Cost))
        {
            Rank(placement);
        }
    }

    /// <summary>The commonest offer, which is a plain gap. On a list of one it is written straight to its place.</summary>
    [MethodImpl(Hot.Inline)]
    public void Offer(float cost, in Probe probe, int gap)
    {
        if (capacity > 1)
        {
            Offer(new Placement(cost, probe.Slot, gap, probe.Vehicle.Index));
        }
        else if (Heeds(cost))
        {
            placements[0] = new Placement(cost, probe.Slot, gap, probe.Vehicle.Index);
            (count, Cutoff) = (1, cost);
        }
    }

    [MethodImpl(Hot.Inline)]
    bool Heeds(float cost) => cost < Cutoff && !(--offersUntilBlink == 0 && Blink());

    bool Blink()
    {
        offersUntilBlink = 1 + (int)(-Math.Log(1 - rng.NextDouble()) / BlinkRate);
        return blinks;
    }

    void Rank(Placement placement)
    {
        int at = count < capacity ? count++ : count - 1;
        for (; at > 0 && placements[at - 1].Cost > placement.Cost; at--)
        {
            placements[at] = placements[at - 1];
        }

        placements[at] = placement;
        Cutoff = count == capacity ? placements[count - 1].Cost : Cutoff;
    }
}
