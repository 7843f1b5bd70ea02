using System.Runtime.InteropServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>A saved copy of a solution. Saving again copies only the routes that have changed since.</summary>
sealed class Snapshot(Network network, Solution solution)
{
    readonly List<SavedRoute> routes = [];
    readonly List<int> staleSlots = [.. Enumerable.Range(1, solution.SlotCount - 1)];
    bool[] isStale = [];

    /// <summary>Call before each commit.</summary>
    public void NoteChanges()
    {
        if (isStale.Length < solution.SlotCount)
        {
            Array.Resize(ref isStale, 2 * solution.SlotCount);
        }

        foreach (int slot in solution.Touched)
        {
            if (!isStale[slot])
            {
                isStale[slot] = true;
                staleSlots.Add(slot);
            }
        }
    }

    public void Save()
    {
        while (routes.Count < solution.SlotCount)
        {
            routes.Add(new SavedRoute());
        }

        foreach (int slot in CollectionsMarshal.AsSpan(staleSlots))
        {
            (Route route, SavedRoute saved) = (solution[slot], routes[slot]);
            (saved.Entry, saved.Cost) = (route.Vehicle.Entry, route.Cost);
            saved.Sites.Clear();
            saved.Sites.AddRange(route.Orders);
        }

        staleSlots.Clear();
        Array.Clear(isStale);
    }

    /// <returns>Null when nothing was ever saved.</returns>
    public Draft? ToDraft()
    {
        List<SavedRoute> used = routes.FindAll(route => route.Sites.Count > 0);
        return routes.Count == 0 ? null
            : new Draft([.. used.Select(route => new Tour(route.Entry, [.. route.Sites.Select(site => site - network.FirstOrder)]))], used.Sum(route => route.Cost));
    }

    sealed class SavedRoute
    {
        public int Entry { get; set; }

        public double Cost { get; set; }

        public List<int> Sites { get; } = [];
    }
}
