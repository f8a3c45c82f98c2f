// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers unknowns that several ranks, or several periodic images, share.
//
// Each unknown has one slot on every rank that uses it, and one owner. A rank's
// own slots come first, then the ghosts of unknowns that other ranks own.

#ifndef vectorFEMHD_sharedNumbering_H
#define vectorFEMHD_sharedNumbering_H

#include "globalIndex.H"
#include "labelList.H"
#include "DynamicList.H"
#include "Map.H"

namespace Foam
{
namespace mhd
{

class sharedNumbering
{
public:
    sharedNumbering() = default;

    //- Number a rank's items. The master of an item is the index, in
    //  globalIndex(masters.size()), of the item that stands for all its copies.
    explicit sharedNumbering(const labelList& masters);

    //- Unknowns of which each rank owns nOwned, and sees the given ghosts
    sharedNumbering(label nOwned, const labelList& globalGhosts);

    //- The slot of one of the items given to the first constructor
    label slot(const label item) const { return slots_[item]; }

    label size() const { return global_.size(); }
    label nOwned() const { return nOwned_; }

    //- The index of a slot's unknown among those of all ranks
    label global(const label slot) const { return global_[slot]; }

private:
    label nOwned_ = 0;
    labelList slots_;
    labelList global_;
};

//- Gives slots to global indices, and a new ghost to each that is not owned
class slotFinder
{
public:
    slotFinder(const label first, const label nOwned)
        : first_(first),
          nOwned_(nOwned)
    {
    }

    label operator()(const label index)
    {
        if (index >= first_ && index < first_ + nOwned_)
        {
            return index - first_;
        }
        if (slots_.insert(index, nOwned_ + ghosts_.size()))
        {
            ghosts_.append(index);
        }
        return slots_[index];
    }

    sharedNumbering numbering() const { return {nOwned_, ghosts_}; }

private:
    const label first_;
    const label nOwned_;
    DynamicList<label> ghosts_;
    Map<label> slots_;
};

} // namespace mhd
} // namespace Foam

#endif
