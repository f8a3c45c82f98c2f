// SPDX-License-Identifier: GPL-3.0-or-later

// Reading the thermal properties of the fluids and the solids.

#include "thermalMaterials.H"
#include "caseFiles.H"
#include "mhdDimensions.H"
#include "varyingCapacity.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The first of the keywords that the fluid, or one of its phases, has
word firstGiven(const caseSetup& setup, const wordList& keywords)
{
    for (const word& keyword : keywords)
    {
        bool found = setup.transport.found(keyword);
        for (const word& phase :
             setup.isTwoPhase() ? setup.phases() : wordList())
        {
            found =
                found || optionalDict(setup.transport, phase).found(keyword);
        }
        if (found)
        {
            return keyword;
        }
    }
    return word();
}

void requireEntry(
    const dictionary& dict, const word& keyword, const std::string& owner,
    const std::string& meaning)
{
    if (!dict.found(keyword))
    {
        refuse(
            dict, "The entry '" + keyword + "' of " + owner
                      + " is missing. Add it: " + meaning + ".");
    }
}

void refuseFunctions(const dictionary& dict)
{
    for (const char* keyword : {"Cp", "beta", "seebeck"})
    {
        if (thermalProperty::isFunctionIn(dict, keyword))
        {
            refuse(
                dict, "The entry '" + std::string(keyword)
                          + "' cannot depend on T. Give its value at the mean "
                            "temperature.");
        }
    }
}

bool followsKays(const dictionary& dict)
{
    const tokenList& tokens = dict.lookup("Prt");
    return tokens.size() == 1 && tokens[0].isWord()
           && readChoice(dict, "Prt", {"Kays"}) == "Kays";
}

std::string fluidName(const word& phase)
{
    return phase.empty() ? std::string("the fluid")
                         : "the phase '" + phase + "'";
}

//- Under any of its spellings, of which the first is there as a number
thermalProperty
electricalConductivity(const dictionary& dict, const wordList& spellings)
{
    const dictionary& functions =
        optionalDict(dict, thermalProperty::functions());
    word keyword(spellings[0]);
    for (const word& other : spellings)
    {
        keyword = functions.found(other) && !functions.found(keyword) ? other
                                                                      : keyword;
    }
    return {dict, keyword, dimensionsOf::conductivity, bound::notNegative};
}

} // namespace

bool thermalMaterials::areGiven(const caseSetup& setup)
{
    if (!firstGiven(setup, {"kappa", "Pr", "DT"}).empty())
    {
        return true;
    }
    const word other(firstGiven(setup, {"Cp", "beta", "seebeck"}));
    bool functions =
        !firstGiven(setup, {thermalProperty::functions()}).empty()
        || optionalDict(
               setup.transport,
               setup.isTwoPhase() && setup.transport.isDict("sigma") ? "sigma"
                                                                     : "")
                   .lookupOrDefault<word>("type", word())
               == "temperatureDependent";
    for (const entry& solid : optionalDict(setup.properties, "solids"))
    {
        functions =
            functions || solid.dict().found(thermalProperty::functions());
    }
    if (!other.empty() || functions)
    {
        refuse(
            setup.transport,
            "The case has T and "
                + (functions ? std::string("a property that depends on it")
                             : "'" + other + "'")
                + ", but no thermal conductivity. Give the fluid 'kappa' in "
                  "W/(m K) with 'Cp', or 'Pr', or the diffusivity 'DT'.");
    }
    return false;
}

thermalMaterials::thermalMaterials(
    const caseSetup& setup, const bool frozen, const bool steady,
    scalarField fraction)
    : setup_(setup),
      hasCapacity_(!firstGiven(setup, {"Cp"}).empty()),
      solidOf_(setup.mesh.nCells(), -1),
      fraction_(std::move(fraction))
{
    if (setup.isTwoPhase())
    {
        requireCapacity("two phases");
    }
    for (const word& phase : setup.isTwoPhase() ? setup.phases() : wordList(1))
    {
        fluids_.push_back(readFluid(phase, frozen));
    }
    for (const word& name : optionalDict(setup.properties, "solids").toc())
    {
        requireCapacity("solids");
        UIndirectList<label>(
            solidOf_,
            setup.mesh.cellZones()[compat::findCellZone(setup.mesh, name)]) =
            label(solids_.size());
        solids_.push_back(readSolid(name, steady));
    }
}

void thermalMaterials::requireCapacity(const std::string& user) const
{
    if (!hasCapacity_)
    {
        refuse(
            setup_.transport, "The entry 'Cp' of the fluid is missing. Add its "
                              "heat capacity in J/(kg K): a case with "
                                  + user + " needs it.");
    }
}

const dictionary&
thermalMaterials::home(const word& phase, const word& keyword) const
{
    const dictionary& own =
        phase.empty() ? setup_.transport : setup_.transport.subDict(phase);
    return own.found(keyword) || !setup_.transport.found(keyword)
               ? own
               : setup_.transport;
}

thermalMaterials::substance
thermalMaterials::readFluid(const word& phase, const bool frozen) const
{
    const auto has = [&](const word& keyword)
    { return home(phase, keyword).found(keyword); };
    const auto read = [&](const word& keyword, const dimensionSet& dimensions,
                          const bound limit, const char* meaning)
    {
        requireEntry(home(phase, keyword), keyword, fluidName(phase), meaning);
        return readNumber(home(phase, keyword), keyword, dimensions, limit);
    };
    const auto density = [&]
    {
        return read(
            "rho", dimensionsOf::density, bound::positive,
            "its density in kg/m^3");
    };

    refuseFunctions(setup_.transport);
    refuseFunctions(optionalDict(setup_.transport, phase));
    substance fluid;
    fluid.name = phase;
    if (hasCapacity_ || has("kappa"))
    {
        fluid.capacity = density()
                         * read(
                             "Cp", dimensionsOf::specificHeat, bound::positive,
                             "its heat capacity in J/(kg K)");
        fluid.capacity = varyingCapacity::constantOf(
            setup_, setup_.transport, phase, fluid.capacity);
    }
    if (!frozen || (has("Pr") && !has("kappa")))
    {
        requireEntry(
            home(phase, "nu"), "nu", fluidName(phase),
            "'Pr' needs the viscosity, in m^2/s");
        fluid.nu = thermalProperty(
            home(phase, "nu"), "nu", dimensionsOf::viscosity,
            bound::notNegative);
    }

    if (has("kappa") || (!has("Pr") && !has("DT")))
    {
        requireEntry(
            home(phase, "kappa"), "kappa", fluidName(phase),
            "its thermal conductivity in W/(m K)");
        fluid.conductivity = thermalProperty(
            home(phase, "kappa"), "kappa", dimensionsOf::thermalConductivity,
            bound::positive);
    }
    else if (has("Pr"))
    {
        fluid.conductivity = thermalProperty(
            home(phase, "nu"), "nu", dimensionsOf::viscosity, bound::positive);
        fluid.factor =
            fluid.capacity / read("Pr", dimless, bound::positive, "");
    }
    else
    {
        fluid.conductivity = thermalProperty(
            home(phase, "DT"), "DT", dimensionsOf::viscosity, bound::positive);
        fluid.factor = fluid.capacity;
    }

    if (has("beta") && !frozen)
    {
        fluid.beta = read("beta", dimensionsOf::expansion, bound::none, "");
        fluid.lightening = density() * fluid.beta;
    }
    if (fluid.beta != 0 || has("TRef"))
    {
        fluid.TRef = read(
            "TRef", dimensionsOf::temperature, bound::none,
            "the temperature at which its density is 'rho', in K");
    }
    if (optionalDict(setup_.transport, thermalProperty::functions())
            .found("rho")
        && !frozen && hasConstant(setup_.mesh, "g"))
    {
        if (has("beta"))
        {
            refuse(
                setup_.transport, "The entry 'rho' depends on T, which gives "
                                  "the buoyancy. Remove 'beta'.");
        }
        fluid.rho = thermalProperty(
            setup_.transport, "rho", dimensionsOf::density, bound::positive);
        fluid.beta = -fluid.rho.slope(fluid.TRef) / density();
    }
    fluid.seebeck = readNumber(
        home(phase, "seebeck"), "seebeck", dimensionsOf::thermoelectricPower,
        bound::none, 0);
    fluid.sigma =
        phase.empty()
            ? electricalConductivity(setup_.transport, {"sigma", "elcond"})
            : electricalConductivity(
                setup_.transport.subDict(phase), {"elcond", "sigmaEM"});
    return fluid;
}

thermalMaterials::substance
thermalMaterials::readSolid(const word& name, const bool steady) const
{
    const dictionary& dict = setup_.properties.subDict("solids").subDict(name);
    const std::string owner = "the solid '" + name + "'";
    refuseFunctions(dict);
    substance solid;
    solid.name = name;
    requireEntry(dict, "kappa", owner, "its thermal conductivity in W/(m K)");
    solid.conductivity = thermalProperty(
        dict, "kappa", dimensionsOf::thermalConductivity, bound::positive);
    solid.capacity = fluids_[0].capacity;
    if (!steady || (dict.found("rho") && dict.found("Cp"))
        || rigidMotion(dict).moves())
    {
        requireEntry(dict, "rho", owner, "its density in kg/m^3");
        requireEntry(dict, "Cp", owner, "its heat capacity in J/(kg K)");
        solid.capacity =
            readNumber(dict, "rho", dimensionsOf::density, bound::positive)
            * readNumber(
                dict, "Cp", dimensionsOf::specificHeat, bound::positive);
        solid.capacity =
            varyingCapacity::constantOf(setup_, dict, name, solid.capacity);
    }
    solid.seebeck = readNumber(
        dict, "seebeck", dimensionsOf::thermoelectricPower, bound::none, 0);
    solid.sigma = electricalConductivity(dict, {"sigma"});
    return solid;
}

scalar thermalMaterials::readPrt(const word& phase) const
{
    const dictionary& dict = home(phase, "Prt");
    requireEntry(
        dict, "Prt", fluidName(phase),
        "the turbulent Prandtl number, which is above 1 in most liquid "
        "metals, or Kays");
    return followsKays(dict)
               ? 0
               : readNumber(dict, "Prt", dimless, bound::positive);
}

} // namespace mhd
} // namespace Foam
