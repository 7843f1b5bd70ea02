using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>Each stop's nearest stops, pickups among them, found on first use: in a k-d tree, or along the matrix where there is one.</summary>
sealed class Neighbours
{
    const int ListLength = 64;
    const int LeafSize = 12;

    readonly Network network;
    readonly int[]?[] lists;
    readonly int[] tree, placeInTree;

    public Neighbours(Network network)
    {
        this.network = network;
        lists = new int[network.Sites.Length][];
        tree = [.. network.Orders, .. network.Orders.Select(order => network.Details[order].Partner).Where(pickup => pickup != SiteDetails.None)];
        Build(tree, new float[tree.Length], alongX: true);
        placeInTree = new int[lists.Length];
        foreach (var (place, order) in tree.Index())
        {
            placeInTree[order] = place;
        }
    }

    /// <summary>Sorted by this, orders that lie close together are mostly side by side.</summary>
    public int PlaceByRegion(int order) => placeInTree[order];

    /// <summary>Nearest first, without the order itself. Threads may race to fill a list; they fill it alike.</summary>
    [MethodImpl(Hot.Inline)]
    public int[] Of(int order) => lists[order] ?? Find(order);

    float Along(int site, bool alongX) => alongX ? network.Sites[site].X : network.Sites[site].Y;

    /// <summary>The tree is implicit: a span's middle element splits it, on alternating axes.</summary>
    void Build(Span<int> orders, Span<float> keys, bool alongX)
    {
        if (orders.Length <= LeafSize)
        {
            return;
        }

        for (int i = 0; i < orders.Length; i++)
        {
            keys[i] = Along(orders[i], alongX);
        }

        keys[..orders.Length].Sort(orders);
        Build(orders[..(orders.Length / 2)], keys, !alongX);
        Build(orders[((orders.Length / 2) + 1)..], keys, !alongX);
    }

    int[] Find(int order)
    {
        int length = Math.Min(ListLength, tree.Length - 1);
        Nearest nearest = new(new int[length], stackalloc float[length]);
        if (network.Roads.Matrix is null)
        {
            Search(tree, alongX: true, order, ref nearest);
            return lists[order] = nearest.Orders;
        }

        foreach (int other in tree)
        {
            if (other != order)
            {
                nearest.Offer(other, (float)Math.Min(network.Roads.Km(order, other), network.Roads.Km(other, order)));
            }
        }

        return lists[order] = nearest.Orders;
    }

    void Search(ReadOnlySpan<int> orders, bool alongX, int order, ref Nearest nearest)
    {
        if (orders.Length <= LeafSize)
        {
            OfferAll(orders, order, ref nearest);
            return;
        }

        int middle = orders.Length / 2;
        float offset = Along(order, alongX) - Along(orders[middle], alongX);
        Search(offset < 0 ? orders[..middle] : orders[(middle + 1)..], !alongX, order, ref nearest);
        OfferAll(orders.Slice(middle, 1), order, ref nearest);
        if (nearest.Wants(offset * offset))
        {
            Search(offset < 0 ? orders[(middle + 1)..] : orders[..middle], !alongX, order, ref nearest);
        }
    }

    [MethodImpl(Hot.Path)]
    void OfferAll(ReadOnlySpan<int> others, int order, ref Nearest nearest)
    {
        Site[] sites = network.Sites;
        foreach (int other in others)
        {
            float dx = sites[other].X - sites[order].X, dy = sites[other].Y - sites[order].Y;
            if (other != order)
            {
                nearest.Offer(other, (dx * dx) + (dy * dy));
            }
        }
    }

    /// <summary>The nearest orders seen so far, kept sorted.</summary>
    ref struct Nearest(int[] orders, Span<float> distances)
    {
        readonly Span<float> distances = distances;
        int count;

        public readonly int[] Orders => orders;

        public readonly bool Wants(float distance) => count < orders.Length || (count > 0 && distance < distances[count - 1]);

        public void Offer(int order, float distance)
        {
            if (!Wants(distance))
            {
                return;
            }

            int at = count < orders.Length ? count++ : count - 1;
            for (; at > 0 && distances[at - 1] > distance; at--)
            {
                (orders[at], distances[at]) = (orders[at - 1], distances[at - 1]);
            }

            (orders[at], distances[at]) = (order, distance);
        }
    }
}
