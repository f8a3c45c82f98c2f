// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of whatever a case holds that has had no effect: entries, files,
// fields, patch entries, and edits during the run.

#ifndef vectorFEMHD_inputAudit_H
#define vectorFEMHD_inputAudit_H

#include "caseSetup.H"

#include <map>

namespace Foam
{
namespace mhd
{

class inputAudit
{
public:
    //- Make it before the first step
    explicit inputAudit(const caseSetup& setup);

    //- Call between steps, once the function objects have run. The fluid's mesh
    //  is the whole one unless there are solids.
    void check(const fvMesh& fluidMesh);

private:
    void watchControls();
    void checkEntries() const;

    //- The files of a folder of the case that nothing has read
    void checkFiles(const word& folder, const fvMesh& fluidMesh) const;

    template<class Type>
    void checkPatchEntries() const;

    //- The files of constant/ that are read only at the start
    void checkEdits();

    const fvMesh& mesh_;
    const word startName_;

    //- A folder of results holds much that is only output
    const bool restart_;

    bool first_ = true;

    //- Those files, and when each was last changed
    std::map<std::string, double> changeTimes_;
};

} // namespace mhd
} // namespace Foam

#endif
