// SPDX-License-Identifier: GPL-3.0-or-later
// The file <time>/uniform/vectorFEMHD: the format version of a result folder,
// the model that made it, the numbers that a restart needs beside the fields,
// and whether the folder was written to its end.

#ifndef vectorFEMHD_runState_H
#define vectorFEMHD_runState_H

#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

class runState : public regIOobject
{
public:
    //- Reads the start time's file, and refuses a folder that is not whole
    explicit runState(const fvMesh& mesh);

    const word& type() const override { return dictionary::typeName; }

    //- Whether the run starts from this library's own results
    bool isRestart() const { return restart_; }

    //- The electromagnetic model that wrote them; empty if there are none
    const word& lastModel() const { return lastModel_; }

    //- Name the model of this run. Another model's numbers are dropped.
    void setModel(const word& name);

    bool found(const word& name) const { return numbers_.found(name); }

    //- A stored vector, or zero
    vector get(const word& name) const;

    void set(const word& name, const vector& value);

    //- Write all fields of this time. The folder is marked as incomplete until
    //  every rank has finished.
    void writeResults(Time& runTime);

    bool writeData(Ostream& os) const override;

private:
    HashTable<vector> numbers_;
    word lastModel_;
    word model_;
    bool restart_ = false;
    bool complete_ = true;
};

} // namespace mhd
} // namespace Foam

#endif
