// SPDX-License-Identifier: GPL-3.0-or-later

#include "columnHeading.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

namespace
{

using tableUnits::factorOf;
using tableUnits::isUnit;
using tableUnits::plainName;

bool dropPart(std::string& text, const std::vector<std::string>& parts)
{
    for (const std::string& part : parts)
    {
        const size_t at = text.find(part);
        if (at != std::string::npos)
        {
            text.erase(at, part.size());
            return true;
        }
    }
    return false;
}

//- Set what a column holds, from its plain name
void classify(fieldTable::meaning& found)
{
    std::string rest = found.name;
    dropPart(rest, {"component", "axial", "measured"});
    dropPart(rest, {"magnetic"});
    bool isField = dropPart(rest, {"fluxdensity", "field"});
    const bool isPosition =
        !isField
        && (rest == "s"
            || dropPart(
                rest, {"position", "pos", "coordinate", "coord", "points",
                       "distance", "arclength", "length"}));
    if (!isPosition && rest.find('b') == 0)
    {
        isField = true;
        rest.erase(0, rest.find("b0") == 0 ? 2 : 1);
    }

    const std::vector<std::string> components{"x", "y", "z", ":0", ":1", ":2"};
    const auto at = std::find(components.begin(), components.end(), rest);
    if (at != components.end())
    {
        found.component = label(at - components.begin()) % 3;
        found.holds = isField ? fieldTable::field : fieldTable::position;
    }
    else if ((rest.empty() || rest == "s") && isPosition)
    {
        found.holds = fieldTable::position;
    }
    else if (rest.empty() && isField)
    {
        found.holds = fieldTable::field;
    }
}

} // namespace

tableUnits::kind kindOf(const fieldTable::quantity holds)
{
    return holds == fieldTable::position ? tableUnits::kind::length
                                         : tableUnits::kind::fluxDensity;
}

fieldTable::meaning meaningOf(const std::string& heading)
{
    fieldTable::meaning found{heading, "", "", fieldTable::unknown, -1};
    std::string name = heading.substr(0, heading.find('@'));
    name.erase(name.find_last_not_of(' ') + 1);
    const size_t bracket = name.find_first_of("([{");
    const size_t last = name.find_last_of("/_ ,\v");
    size_t end = name.find('/');
    for (size_t at = bracket; at != std::string::npos && !isUnit(found.unit);
         at = name.find_first_of("([{", at + 1))
    {
        const size_t close = name.find_first_of(")]}", at);
        found.unit = name.substr(at, std::min(close, name.size()) + 1 - at);
        end = std::min(end, bracket);
    }
    if (!isUnit(found.unit) && last != std::string::npos
        && isUnit(name.substr(last + 1)) && name.find('/') >= last
        && name.find_first_of(")]}", last) == std::string::npos)
    {
        found.unit = name.substr(last + 1);
        end = std::min(end, last);
    }
    else if (found.unit.empty() && end != std::string::npos)
    {
        found.unit = name.substr(end + 1);
    }
    name = name.substr(0, std::min(end, name.rfind(" in")));

    // COMSOL puts its interface first, as in mfnc.Bx or comp1.mf.Bx.
    const size_t dot = std::min(name.find(".B"), name.find(".H"));
    const bool prefixed = dot != std::string::npos && name.find(' ') > dot;
    found.name = plainName(name.substr(prefixed ? dot : 0));
    classify(found);

    for (size_t at = 1; found.holds == fieldTable::unknown && found.unit.empty()
                        && at < found.name.size();
         ++at)
    {
        fieldTable::meaning part(found);
        part.name = found.name.substr(0, at);
        part.unit = found.name.substr(at);
        classify(part);
        if (part.holds != fieldTable::unknown
            && (part.unit.size() > 1 || part.component >= 0)
            && factorOf(part.unit, kindOf(part.holds)) > 0)
        {
            found = part;
        }
    }
    return found;
}

} // namespace mhd
} // namespace Foam
