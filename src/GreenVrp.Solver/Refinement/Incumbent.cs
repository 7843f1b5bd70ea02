using System.Runtime.InteropServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The best routes known for a set of orders. It is improved piece by piece: wherever some routes of a solution
/// serve just the same orders as some of its own, it keeps the cheaper. So each region keeps its own best moment,
/// and a rule broken in one region does not spoil a gain in another.
/// </summary>
sealed class Incumbent
{
    /// <summary>Stands for "unserved" on both sides, so that orders served on only one side share a piece.</summary>
    const int Outside = 0;

    readonly Network network;
    readonly int[] orders, routeOf, freeVehicles, rankGain;
    readonly List<Held> routes = [new Held()];
    readonly Stack<int> spareRoutes = [];

    // A piece is a tree of nodes: first the solution's slots, then the held routes.
    int[] parent = [];
    Piece[] pieces = [];
    int firstHeldNode;

    /// <param name="orders">Sites; every solution that it is shown routes some or all of them.</param>
    public Incumbent(Network network, Solution start, int[] orders)
    {
        (this.network, this.orders) = (network, orders);
        (routeOf, rankGain, freeVehicles) = (new int[network.Sites.Length], new int[network.RankCount], [.. start.FreeVehicles]);
        for (int slot = 1; slot < start.SlotCount; slot++)
        {
            Hold(start[slot]);
        }
    }

    public Draft ToDraft()
    {
        List<Held> used = routes.FindAll(route => route.Sites.Count > 0);
        return new Draft([.. used.Select(route => new Tour(route.Vehicle, [.. route.Sites.Select(site => site - network.FirstOrder)]))], used.Sum(route => route.Cost));
    }

    public void Harvest(Solution solution)
    {
        int servesMore = FindPieces(solution);
        Piece refused = default;
        for (int node = 0; node < firstHeldNode; node++)
        {
            if (parent[node] == node && pieces[node].IsGain(node == Outside ? servesMore : 0) && TrySwap(solution, node))
            {
                servesMore = node == Outside ? 0 : servesMore;
            }
            else
            {
                refused.Add(pieces[node]);
            }
        }

        // Pieces may have traded vehicles, and then pay only together.
        if (refused.IsGain(servesMore))
        {
            FindPieces(solution);
            Array.Fill(parent, Outside);
            TrySwap(solution, Outside);
        }
    }

    /// <returns>Positive when the solution serves more than the incumbent, by priority; negative when less.</returns>
    int FindPieces(Solution solution)
    {
        firstHeldNode = solution.SlotCount;
        int nodes = firstHeldNode + routes.Count;
        if (parent.Length < nodes)
        {
            (parent, pieces) = (new int[2 * nodes], new Piece[2 * nodes]);
        }

        for (int node = 0; node < nodes; node++)
        {
            (parent[node], pieces[node]) = (node, default);
        }

        parent[firstHeldNode + Outside] = Outside;
        Array.Clear(rankGain);
        foreach (int order in orders)
        {
            (int slot, int held) = (solution.SlotOf[order], routeOf[order]);
            (int a, int b) = (Root(slot), Root(firstHeldNode + held));
            parent[Math.Max(a, b)] = Math.Min(a, b);
            if ((slot == Solution.NoRoute) != (held == Outside))
            {
                rankGain[network.Sites[order].Rank] += held == Outside ? 1 : -1;
            }
        }

        for (int slot = 1; slot < firstHeldNode; slot++)
        {
            if (solution[slot] is { Count: > 0 } route)
            {
                pieces[Root(slot)].Add(new Piece { Saving = -route.Cost, Breaks = !route.IsFeasible });
            }
        }

        for (int held = 1; held < routes.Count; held++)
        {
            if (routes[held] is { Sites.Count: > 0 } route)
            {
                route.IsNew = false;
                pieces[Root(firstHeldNode + held)].Add(new Piece { Saving = route.Cost, Mends = !route.IsFeasible });
            }
        }

        return rankGain.AsSpan().IndexOfAnyExcept(0) is var rank and >= 0 ? rankGain[rank] : 0;
    }

    int Root(int node)
    {
        while (parent[node] != node)
        {
            node = parent[node] = parent[parent[node]];
        }

        return node;
    }

    bool TrySwap(Solution solution, int piece)
    {
        if (!MoveVehicles(solution, piece, 1))
        {
            MoveVehicles(solution, piece, -1);
            return false;
        }

        for (int held = 1; held < routes.Count; held++)
        {
            if (IsIn(piece, held))
            {
                Drop(held);
            }
        }

        for (int slot = 1; slot < firstHeldNode; slot++)
        {
            if (Root(slot) == piece)
            {
                Hold(solution[slot]);
            }
        }

        return true;
    }

    /// <returns>Whether the fleet has enough vehicles afterwards.</returns>
    bool MoveVehicles(Solution solution, int piece, int direction)
    {
        for (int held = 1; held < routes.Count; held++)
        {
            freeVehicles[routes[held].Vehicle] += IsIn(piece, held) ? direction : 0;
        }

        bool enough = true;
        for (int slot = 1; slot < firstHeldNode; slot++)
        {
            if (solution[slot].Count > 0 && Root(slot) == piece)
            {
                enough &= (freeVehicles[solution[slot].Vehicle.Entry] -= direction) >= 0;
            }
        }

        return enough;
    }

    bool IsIn(int piece, int held) => routes[held] is { Sites.Count: > 0, IsNew: false } && Root(firstHeldNode + held) == piece;

    void Drop(int held)
    {
        foreach (int order in CollectionsMarshal.AsSpan(routes[held].Sites))
        {
            routeOf[order] = Outside;
        }

        routes[held].Sites.Clear();
        spareRoutes.Push(held);
    }

    void Hold(Route route)
    {
        if (route.Count == 0)
        {
            return;
        }

        if (!spareRoutes.TryPop(out int held))
        {
            held = routes.Count;
            routes.Add(new Held());
        }

        (routes[held].Vehicle, routes[held].Cost, routes[held].IsFeasible, routes[held].IsNew) = (route.Vehicle.Entry, route.Cost, route.IsFeasible, true);
        routes[held].Sites.AddRange(route.Orders);
        foreach (int order in route.Orders)
        {
            routeOf[order] = held;
        }
    }

    sealed class Held
    {
        public int Vehicle { get; set; }

        public double Cost { get; set; }

        public bool IsFeasible { get; set; }

        /// <summary>Taken over since the pieces were found, so it is in none.</summary>
        public bool IsNew { get; set; }

        public List<int> Sites { get; } = [];
    }

    struct Piece
    {
        public double Saving;

        /// <summary>The solution's routes break a rule; the incumbent's do.</summary>
        public bool Breaks, Mends;

        public void Add(in Piece other) => (Saving, Breaks, Mends) = (Saving + other.Saving, Breaks | other.Breaks, Mends | other.Mends);

        public readonly bool IsGain(int servesMore) => !Breaks && (servesMore > 0 || (servesMore == 0 && (Mends || Saving > 1e-6)));
    }
}
