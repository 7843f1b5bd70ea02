namespace GreenVrp.Solver;

/// <summary>What the inner loops read of an order or depot, in one cache line.</summary>
struct Site
{
    /// <summary>A flat position in km, which guides the insertion scan. Exact legs come from <see cref="Network.Km"/>.</summary>
    public float X, Y;

    public Load Load;

    public double ServiceMinutes;

    /// <summary>The opening of its first window and the close of its last.</summary>
    public double Opens, Closes;

    /// <summary>Orders with the same skills and allowed depots share an access class.</summary>
    public int AccessClass;

    /// <summary>0 for the highest priority in the problem, then 1, and so on.</summary>
    public int Rank;
}

/// <summary>What an order takes up, or a vehicle holds.</summary>
readonly record struct Load(double Kg, double M3, double Items)
{
    public static Load operator +(Load a, Load b) => new(a.Kg + b.Kg, a.M3 + b.M3, a.Items + b.Items);

    public static Load operator -(Load a, Load b) => new(a.Kg - b.Kg, a.M3 - b.M3, a.Items - b.Items);
}
