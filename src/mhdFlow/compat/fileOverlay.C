// SPDX-License-Identifier: GPL-3.0-or-later

#include "fileOverlay.H"
#include "entryUse.H"
#include "IStringStream.H"
#include "Time.H"
#include "uncollatedFileOperation.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

namespace
{

using handlerHolder = decltype(fileOperation::fileHandlerPtr_);

//- Reading, writing and watching of objects go to the handler that it covers
class overlayHandler : public fileOperations::uncollatedFileOperation
{
public:
    overlayHandler(const fileOperation& covered, fileOverlay::rules rules)
        : uncollatedFileOperation(false),
          covered_(covered),
          rules_(std::move(rules))
    {
#ifdef OPENFOAM
        // All ranks must look for the processor folders together. With an empty
        // cache, a file that only the master seeks would put them out of step.
        procsDirs_ = covered.*&overlayHandler::procsDirs_;
#endif
    }

    using uncollatedFileOperation::filePath;

#ifdef OPENFOAM
    fileName filePath(
        const bool global, const IOobject& io, const word& typeName,
        const bool search) const override
    {
        return supplied(io).empty()
                   ? covered_.filePath(global, io, typeName, search)
                   : io.objectPath();
    }

    autoPtr<ISstream> NewIFstream(const fileName& path) const override
    {
        return covered_.NewIFstream(path);
    }
#else
    fileName filePath(const bool global, const IOobject& io) const override
    {
        return supplied(io).empty() ? covered_.filePath(global, io)
                                    : io.objectPath(global);
    }

    autoPtr<ISstream> NewIFstream(
        const fileName& path, const IOstream::streamFormat format,
        const IOstream::versionNumber version) const override
    {
        return covered_.NewIFstream(path, format, version);
    }
#endif

#if defined(OPENFOAM) && OPENFOAM >= 2006
    bool writeObject(
        const regIOobject& io, const IOstreamOption options,
        const bool valid) const override
    {
        return drops(io) || covered_.writeObject(io, options, valid);
    }
#else
    bool writeObject(
        const regIOobject& io, const IOstream::streamFormat format,
        const IOstream::versionNumber version,
        const IOstream::compressionType compression,
        const bool valid) const override
    {
        return drops(io)
               || covered_.writeObject(io, format, version, compression, valid);
    }
#endif

    bool readHeader(
        IOobject& io, const fileName& path, const word& typeName) const override
    {
        if (rules_.hides && rules_.hides(io))
        {
            return false;
        }
        const std::string text = supplied(io);
        return text.empty() ? covered_.readHeader(io, path, typeName)
                            : io.readHeader(streamOf(text, path)());
    }

    autoPtr<ISstream> readStream(
        regIOobject& io, const fileName& path, const word& typeName,
        const bool valid) const override
    {
        const std::string text = supplied(io);
        if (!text.empty())
        {
            autoPtr<ISstream> file = streamOf(text, path);
            io.readHeader(file());
            return file;
        }
        autoPtr<ISstream> file = covered_.readStream(io, path, typeName, valid);
        if (valid && rules_.converts && rules_.converts(io))
        {
            return streamOf(rules_.convert(io, file()), path);
        }
        return file;
    }

    bool read(
        regIOobject& io, const bool masterOnly,
        const IOstream::streamFormat format,
        const word& typeName) const override
    {
        const bool done = covered_.read(io, masterOnly, format, typeName);
        auto* contents = dynamic_cast<dictionary*>(&io);
        const bool field = io.instance() != io.time().constant()
                           && io.instance() != io.time().system();
        if (done && rules_.watches && contents && !field
            && supplied(io).empty())
        {
            // readConstant knows the same file by its region's folder.
            const bool isConstant = io.instance() == io.time().constant();
            watchEntries(
                *contents, io.instance()
                               / (isConstant ? io.db().dbDir() : fileName())
                               / io.name());
        }
        return done;
    }

    label addWatch(const fileName& path) const override
    {
        return covered_.addWatch(path);
    }
    bool removeWatch(const label index) const override
    {
        return covered_.removeWatch(index);
    }
    label
    findWatch(const labelList& indices, const fileName& path) const override
    {
        return covered_.findWatch(indices, path);
    }
    void addWatches(regIOobject& io, const fileNameList& paths) const override
    {
        covered_.addWatches(io, paths);
    }
    fileName getFile(const label index) const override
    {
        return covered_.getFile(index);
    }
    void updateStates(const bool masterOnly, const bool sync) const override
    {
        covered_.updateStates(masterOnly, sync);
    }
    fileMonitor::fileState getState(const label index) const override
    {
        return covered_.getState(index);
    }
    void setUnmodified(const label index) const override
    {
        covered_.setUnmodified(index);
    }

private:
    bool drops(const regIOobject& io) const
    {
        return rules_.dropsWrite && rules_.dropsWrite(io);
    }

    std::string supplied(const IOobject& io) const
    {
        return rules_.supply ? rules_.supply(io) : std::string();
    }

    static autoPtr<ISstream>
    streamOf(const std::string& text, const fileName& path)
    {
        autoPtr<ISstream> stream(new IStringStream(text));
        stream->name() = path;
        return stream;
    }

    const fileOperation& covered_;
    const fileOverlay::rules rules_;
};

void exchange(handlerHolder& first, handlerHolder& second)
{
#ifdef OPENFOAM
    first.swap(second);
#else
    fileOperation* held = first.ptr();
    first.reset(second.ptr());
    second.reset(held);
#endif
}

} // namespace

struct fileOverlay::state
{
    //- The handler that is not in place
    handlerHolder aside;
};

fileOverlay::fileOverlay(const rules& toFollow) : state_(new state)
{
    state_->aside.reset(new overlayHandler(fileHandler(), toFollow));
    exchange(state_->aside, fileOperation::fileHandlerPtr_);
}

fileOverlay::~fileOverlay()
{
    exchange(state_->aside, fileOperation::fileHandlerPtr_);
}

} // namespace compat

} // namespace mhd
} // namespace Foam
