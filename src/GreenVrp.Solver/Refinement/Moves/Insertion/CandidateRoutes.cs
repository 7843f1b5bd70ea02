using System.Numerics;
using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Lists the slots in which to try an order. A list holds until the next is asked for.</summary>
/// <param name="neighboursSearched">How many of an order's nearest stops lend it their routes.</param>
sealed class CandidateRoutes(Workspace work, int neighboursSearched)
{
    /// <summary>Gives each of up to 64 slots the bit of its own number.</summary>
    const uint NoHash = 1u << 26;

    readonly Solution solution = work.Solution;
    readonly bool hasShipments = work.Network.Uses(Feature.Shipments);
    readonly int[] slotOfBit = new int[64];
    int[] slots = [];

    public ReadOnlySpan<int> All()
    {
        MakeRoom();
        for (int slot = 1; slot < solution.SlotCount; slot++)
        {
            slots[slot] = slot;
        }

        return slots.AsSpan(1, solution.SlotCount - 1);
    }

    /// <summary>
    /// The routes of the order's neighbours that this step has not touched. They are gathered in a mask of 64 bits, with no branch.
    /// With more routes than bits two may share one, by a fresh hash each time: one more kind of blink.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public ReadOnlySpan<int> UntouchedNear(int order)
    {
        MakeRoom();
        uint hash = solution.SlotCount <= 64 ? NoHash : (uint)work.Rng.NextBits();
        ulong bits = Gather(order, hash);
        if (hasShipments && work.Network.Details[order].Partner is var pickup and not SiteDetails.None)
        {
            bits |= Gather(pickup, hash);
        }

        (int[] found, int count) = (slots, 0);
        foreach (int slot in solution.Touched)
        {
            bits &= ~(1ul << BitOf(slot, hash));
        }

        for (bits &= ~(1ul << Solution.NoRoute); bits != 0; bits &= bits - 1)
        {
            int bit = BitOperations.TrailingZeroCount(bits);
            found.At(count++) = hash == NoHash ? bit : slotOfBit.At(bit);
        }

        return found.AsSpan(0, count);
    }

    static int BitOf(int slot, uint hash) => (int)(((uint)slot * hash) >> 26);

    [MethodImpl(Hot.Inline)]
    ulong Gather(int site, uint hash)
    {
        (int[] neighbours, int[] slotOf, int[] byBit, ulong bits) = (work.Network.Neighbours.Of(site), solution.SlotOf, slotOfBit, 0);
        foreach (int neighbour in neighbours.AsSpan(0, Math.Min(neighboursSearched, neighbours.Length)))
        {
            int slot = slotOf.At(neighbour), bit = slot;
            if (hash != NoHash)
            {
                byBit.At(bit = BitOf(slot, hash)) = slot;
            }

            bits |= 1ul << bit;
        }

        return bits;
    }

    void MakeRoom()
    {
        if (slots.Length <= solution.SlotCount)
        {
            slots = new int[2 * solution.SlotCount];
        }
    }
}
