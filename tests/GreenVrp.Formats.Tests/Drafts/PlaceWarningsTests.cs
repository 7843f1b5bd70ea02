using static GreenVrp.Formats.Tests.Inputs;

namespace GreenVrp.Formats.Tests;

public class PlaceWarningsTests
{
    const string Sound = "id,lat,lon,weightKg\na,51.31,12.31,1\nb,51.35,12.25,1\nc,51.2,12.4,1\n";

    [Fact]
    public void For_WrongPlaces_NamesEachKindById() => Assert.Equal(
        [
            "Order \"zero\": the place is 0,0, which usually means that an address was not found.",
            "Order \"turned\": lat and lon look swapped.",
            "Order \"far\": far from the other orders, and over 65 km from every depot.",
        ],
        ReadTable(Sound + "zero,0,0,1\nturned,12.31,51.31,1\nfar,53.3,12.3,1\n").Warnings);

    [Fact]
    public void For_EveryOrderSwapped_StillWarns() =>
        AssertWarned(Read(ProblemWith("'orders': [{'id': 'a', 'lat': 12.3, 'lon': 51.3}, {'id': 'b', 'lat': 12.4, 'lon': 51.2}]")), "Orders \"a\", \"b\": lat and lon look swapped");

    [Fact]
    public void For_SoundPlaces_IsSilent() => Assert.Empty(ReadTable(Sound).Warnings);
}
