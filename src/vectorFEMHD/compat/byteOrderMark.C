// SPDX-License-Identifier: GPL-3.0-or-later

#include "byteOrderMark.H"
#include "ISstream.H"
#include "uncollatedFileOperation.H"

namespace Foam
{
namespace mhd
{

namespace
{

using plainHandler = fileOperations::uncollatedFileOperation;

struct markSkippingHandler : plainHandler
{
    markSkippingHandler() : plainHandler(false) {}

    static autoPtr<ISstream> skipped(autoPtr<ISstream> file)
    {
        if (file->good())
        {
            std::istream& bytes = file->stdStream();
            if (bytes.rdbuf()->sgetc() == 0xEF)
            {
                bytes.ignore(3);
            }
        }
        return file;
    }

#ifdef OPENFOAM
    autoPtr<ISstream> NewIFstream(const fileName& path) const override
    {
        return skipped(plainHandler::NewIFstream(path));
    }
#else
    autoPtr<ISstream> NewIFstream(
        const fileName& path, const IOstream::streamFormat format,
        const IOstream::versionNumber version) const override
    {
        return skipped(plainHandler::NewIFstream(path, format, version));
    }
#endif
};

} // namespace

void compat::skipByteOrderMarks()
{
    if (fileHandler().type() != plainHandler::typeName)
    {
        return;
    }
    autoPtr<fileOperation> handler(new markSkippingHandler);

    // fileHandler() would keep the handler that it has, as the types are one.
    fileOperation::fileHandlerPtr_.reset(handler.ptr());
}

} // namespace mhd
} // namespace Foam
