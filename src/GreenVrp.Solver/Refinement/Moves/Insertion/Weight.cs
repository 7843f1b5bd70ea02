using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>What an order weighs on the way out and on the way home. By that alone, most routes are too full to be worth a look.</summary>
readonly struct Weight
{
    readonly double outKg, homeKg, penaltyPerKg;

    [MethodImpl(Hot.Inline)]
    public Weight(Network network, Penalties penalties, int order)
    {
        (outKg, homeKg) = network.Uses(Feature.VaryingLoad) ? (network.Details[order].FromDepot.Kg, network.Details[order].ToDepot.Kg) : (network.Sites.At(order).Load.Kg, 0);
        penaltyPerKg = penalties.Current.Load * network.Capacity.OrdersPerUnit(0);
    }

    /// <summary>What its overload costs at least, in any gap of the route.</summary>
    [MethodImpl(Hot.Inline)]
    public double LeastPenalty(Route route) => double.MaxNative(double.MaxNative(outKg - route.Room.OutKg, homeKg - route.Room.HomeKg), 0) * (penaltyPerKg * route.Sternness.Load);
}
