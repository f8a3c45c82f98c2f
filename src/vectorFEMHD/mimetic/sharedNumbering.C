// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharedNumbering.H"
#include "distributionCompat.H"

namespace Foam
{
namespace mhd
{

sharedNumbering::sharedNumbering(const labelList& masters) : slots_(masters)
{
    const globalIndex items(masters.size());

    labelList ownSlot(masters.size(), -1);
    forAll(masters, item)
    {
        if (masters[item] == items.toGlobal(item))
        {
            ownSlot[item] = nOwned_++;
        }
    }

    // The map renumbers each master: local ones first, then remote ones once
    // each.
    List<Map<label>> compactMap;
    const compat::distributionMap map(items, slots_, compactMap);

    const label offset = globalIndex(nOwned_).toGlobal(0);
    labelList globalOfMaster(ownSlot);
    for (label& index : globalOfMaster)
    {
        index += offset;
    }
    map.distribute(globalOfMaster);

    global_.setSize(nOwned_ + globalOfMaster.size() - masters.size());
    for (label& slot : slots_)
    {
        const label master = slot;
        slot = master < masters.size() ? ownSlot[master]
                                       : nOwned_ + master - masters.size();
        global_[slot] = globalOfMaster[master];
    }
}

sharedNumbering::sharedNumbering(
    const label nOwned, const labelList& globalGhosts)
    : nOwned_(nOwned),
      global_(nOwned + globalGhosts.size())
{
    const label offset = globalIndex(nOwned).toGlobal(0);
    forAll(global_, slot)
    {
        global_[slot] =
            slot < nOwned ? offset + slot : globalGhosts[slot - nOwned];
    }
}

} // namespace mhd
} // namespace Foam
