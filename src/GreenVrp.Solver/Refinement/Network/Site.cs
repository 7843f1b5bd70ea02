using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>What the inner loops read of a place, in one cache line.</summary>
struct Site
{
    /// <summary>A flat position in km, which guides the insertion scan. Exact legs come from <see cref="Roads"/>.</summary>
    public float X, Y;

    /// <summary>What is delivered here.</summary>
    public Load Load;

    public double ServiceMinutes;

    /// <summary>The opening of its first window, and the latest start that its last one allows.</summary>
    public double Opens, Closes;

    /// <summary>Orders that the same vehicles may serve share an access class.</summary>
    public int AccessClass;

    /// <summary>0 for the orders that matter most, then 1, and so on.</summary>
    public int Rank;
}

/// <summary>What only some rules read of a place.</summary>
struct SiteDetails
{
    public const int None = -1;

    /// <summary>Never empty.</summary>
    public TimeWindow[] Windows;

    /// <summary>The close of its last window, after which lateness is charged.</summary>
    public double Due;

    public double SetupMinutes, ReadyAt;

    /// <summary>Infinity for an order that must be served.</summary>
    public double SkipCost;

    /// <summary>Taken on for this stop when its trip starts; taken on here; and left at the next depot.</summary>
    public Load FromDepot, TakenOn, ToDepot;

    /// <summary>The other end of a shipment whose pickup is still to come.</summary>
    public int Partner;

    /// <summary>The vehicle that it is on already, and the one that an earlier plan gave it.</summary>
    public int AboardOf, KeptOn;
}

/// <summary>What an order takes up, or a vehicle holds. Unlike the evaluator's, its items may be infinite, for a vehicle with no limit.</summary>
readonly record struct Load(double Kg, double M3, double Items)
{
    public const int Dimensions = 3;

    public double this[int dimension] { [MethodImpl(Hot.Inline)] get => dimension == 0 ? Kg : dimension == 1 ? M3 : Items; }

    public static Load operator +(Load a, Load b) => new(a.Kg + b.Kg, a.M3 + b.M3, a.Items + b.Items);

    public static Load operator -(Load a, Load b) => new(a.Kg - b.Kg, a.M3 - b.M3, a.Items - b.Items);

    public static Load DeliveredBy(Order order) => new(order.WeightKg, order.VolumeM3, order.Items);

    public static Load CollectedBy(Order order) => new(order.CollectKg, order.CollectM3, order.CollectItems);
}
