// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeStepControl.H"
#include "dictionaryInput.H"
#include "mhdDimensions.H"

namespace Foam
{
namespace mhd
{

void checkTimeControls(const Time& time)
{
    const dictionary& controls = time.controlDict();
    for (const char* keyword :
         {"startTime", "endTime", "deltaT", "writeInterval"})
    {
        if (!controls.found(keyword))
        {
            continue;
        }
        const tokenList& tokens = controls.lookup(keyword);
        if (tokens.size() > 1 && tokens[1].isPunctuation()
            && tokens[1].pToken() == ',')
        {
            refuse(
                controls,
                "The entry '" + std::string(keyword)
                    + "' has a comma. Write it with a decimal point.");
        }
    }
    if (!(time.deltaTValue() > 0))
    {
        refuse(
            controls, "The entry 'deltaT' is " + toText(time.deltaTValue())
                          + ". Make it positive.");
    }
}

void adjustTimeStep(Time& time, const stepLimits& limits)
{
    const dictionary& controls = time.controlDict();
    if (!controls.lookupOrDefault<Switch>("adjustTimeStep", false))
    {
        return;
    }
    const auto read = [&controls](const word& keyword, const scalar byDefault) {
        return readNumber(
            controls, keyword, dimless, bound::positive, byDefault);
    };

    const scalar allowed =
        min(read("maxCo", 1) / (limits.flowRate + SMALL),
            read("maxAlphaCo", 1) / (limits.interfaceRate + SMALL));

    // The step shrinks at once but grows slowly, so that it does not oscillate.
    const scalar last = time.deltaTValue();
    const scalar grown =
        time.timeIndex() == 0 ? last : min(1.2 * last, last + 0.1 * allowed);
    time.setDeltaT(min(
        min(allowed, grown), min(read("maxDeltaT", GREAT), limits.longest)));
}

} // namespace mhd
} // namespace Foam
