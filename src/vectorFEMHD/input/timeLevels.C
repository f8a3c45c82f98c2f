// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeLevels.H"
#include "dictionaryInput.H"
#include "foamCompat.H"

namespace Foam
{
namespace mhd
{

timeLevels::timeLevels(const fvMesh& mesh, const word& fieldName)
    : step(mesh.time().deltaTValue())
{
    const dictionary& schemes =
        optionalDict(compat::schemes(mesh), "ddtSchemes");
    word name("none");
    for (const std::string& keyword :
         {"ddt(" + fieldName + ")", std::string("default"),
          std::string("ddt(U)"), std::string("ddt(rho,U)")})
    {
        if (name == "none" && schemes.found(keyword))
        {
            const tokenList& tokens = schemes.lookup(keyword);
            const label first =
                tokens.size() > 1 && tokens[0] == word("bounded");
            name = tokens.size() && tokens[first].isWord()
                       ? tokens[first].wordToken()
                       : word("none");
        }
    }

    scheme = name;
    steady = name == "steadyState";
    secondOrder = name == "backward" || name == "CrankNicolson";
    if (!steady && !secondOrder && name != "Euler")
    {
        refuse(
            schemes,
            "The time scheme '" + name + "' in ddtSchemes is not available. "
                + suggestion(
                    name,
                    {"Euler", "backward", "CrankNicolson", "steadyState"}));
    }

    // As in OpenFOAM's backward scheme, the very first step is an Euler step.
    if (secondOrder && mesh.time().timeIndex() > 1)
    {
        const scalar ratio = step / mesh.time().deltaT0Value();
        extrapolation = ratio;
        history = sqr(ratio) / (1 + 2 * ratio);
        step *= (1 + ratio) / (1 + 2 * ratio);
    }
}

} // namespace mhd
} // namespace Foam
