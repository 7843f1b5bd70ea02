using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>The one way in for every problem format. Any fault in the input is an <see cref="InputException"/>.</summary>
static class ProblemReader
{
    const string NoFleet = "there are orders but no fleet. Give a fleet file with them (--fleet, or a stored fleet's name)";

    /// <summary>Reads a whole problem, or an order file together with a fleet file.</summary>
    public static ProblemFile Read(InputFile file, InputFile? fleet = null, RequestedOptions? options = null)
    {
        options ??= new RequestedOptions();
        Findings findings = new(file.Name);
        var (kind, content) = FileKinds.Recognise(file, findings);
        if (kind is FileKind.Cordeau or FileKind.Solomon or FileKind.Vrplib)
        {
            WarnOfUnusedFleet(fleet, findings);
            return ReadBenchmark(kind, new FieldReader(content, findings), file, options, findings);
        }

        ProblemDraft draft = ReadDraft(kind, content, findings);
        if (draft.Orders is null)
        {
            throw findings.Fatal("$.orders", "is missing. A fleet file is given beside an order file, not in its place");
        }

        if (draft.Fleet is not null)
        {
            WarnOfUnusedFleet(fleet, findings);
        }
        else
        {
            draft = ReadFleetDraft(fleet ?? throw findings.Fatal(kind == FileKind.Json ? "$.fleet" : "", NoFleet), findings).WithOrdersOf([draft], options);
        }

        return ProblemBuilder.Build(draft with { Name = draft.Name ?? file.Stem() }, options, findings);
    }

    /// <summary>Reads several order files as one problem.</summary>
    public static ProblemFile ReadMany(IReadOnlyList<InputFile> orderFiles, InputFile fleet, RequestedOptions? options = null)
    {
        options ??= new RequestedOptions();
        Findings findings = new(fleet.Name);
        ProblemDraft fleetDraft = ReadFleetDraft(fleet, findings);
        List<ProblemDraft> drafts = [];
        foreach (InputFile file in orderFiles)
        {
            drafts.Add(ReadOrderDraft(file, findings.In(file.Name)));
            findings.In(file.Name).CheckLimit("", drafts.Sum(draft => draft.Orders!.Count), Limits.Orders, "orders, with the files before it");
        }

        ProblemDraft whole = fleetDraft.WithOrdersOf(drafts, options);
        return ProblemBuilder.Build(whole with { Name = whole.Name ?? fleetDraft.Name ?? fleet.Stem() }, options, findings);
    }

    /// <summary>Reads a fleet file alone, as a problem with no orders.</summary>
    public static ProblemFile ReadFleet(InputFile fleet) => ReadMany([], fleet);

    static ProblemFile ReadBenchmark(FileKind kind, FieldReader fields, InputFile file, RequestedOptions options, Findings findings)
    {
        Problem problem = kind switch
        {
            FileKind.Cordeau => CordeauReader.Read(fields),
            FileKind.Solomon => SolomonReader.Read(fields),
            _ => VrplibReader.Read(fields),
        };
        findings.ThrowIfErrors();
        return new ProblemFile(
            problem with
            {
                Name = problem.Name.Length > 0 ? problem.Name : file.Stem(),
                Date = options.Date,
                Rounding = problem.Matrix is null ? options.Rounding ?? problem.Rounding : Rounding.Exact,
                Warnings = findings.Warnings,
            },
            options);
    }

    static ProblemDraft ReadDraft(FileKind kind, ReadOnlyMemory<byte> content, Findings findings) => kind switch
    {
        FileKind.Json => ProblemJson.Read(content, findings),
        FileKind.Workbook => OrderTable.Read(Workbook.Read(content.ToArray(), findings), findings),
        _ => OrderTable.Read(DelimitedText.Read(content, findings), findings),
    };

    static ProblemDraft ReadOrderDraft(InputFile file, Findings findings)
    {
        var (kind, content) = FileKinds.Recognise(file, findings);
        ProblemDraft? draft = kind is FileKind.Cordeau or FileKind.Solomon or FileKind.Vrplib ? null : ReadDraft(kind, content, findings);
        return draft is { Orders: not null, Fleet: null } ? draft
            : throw findings.Fatal("", "is not an order file: that is a table, or JSON with orders and no fleet");
    }

    static ProblemDraft ReadFleetDraft(InputFile fleet, Findings others)
    {
        Findings findings = others.In(fleet.Name);
        var (kind, content) = FileKinds.Recognise(fleet, findings);
        ProblemDraft? draft = kind == FileKind.Json ? ProblemJson.Read(content, findings) : null;
        return draft is { Fleet: not null, Orders: null or [] } ? draft
            : throw findings.Fatal("", "is not a fleet file: that is JSON with depots, vehicleTypes and fleet, and no orders");
    }

    static void WarnOfUnusedFleet(InputFile? fleet, Findings findings)
    {
        if (fleet is not null)
        {
            findings.Warn($"The problem has its own fleet, so {Wording.Quote(fleet.Name)} was not used.");
        }
    }
}
