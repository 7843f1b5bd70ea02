namespace GreenVrp.Formats;

static class Samples
{
    /// <summary>samples/city.json, a synthetic day in one city.</summary>
    public static InputFile City { get; } = Embedded("city.json");

    static InputFile Embedded(string name)
    {
        using Stream resource = typeof(Samples).Assembly.GetManifestResourceStream($"samples/{name}")!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new InputFile(name, bytes);
    }
}
