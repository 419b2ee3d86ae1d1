using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace CliffordGen.Compiler.Proofs.Distance.Methods;

/// <summary>
/// Threads that share one walk over a tree. Each walks the whole top of the tree in the same order, and asks at each subtree whether it is
/// its own. So no task is ever stored, and one thread alone does the plain walk.
/// </summary>
internal sealed class SharedWalk
{
    private readonly WorkMeter _work;
    private readonly object _meterLock = new();
    private long _ticketsGiven;
    private volatile bool _isOver;

    private SharedWalk(WorkMeter work) => _work = work;

    /// <summary>Runs a walk on each thread. The walk was complete unless a member ended it, or the meter is spent.</summary>
    public static void Run(int threads, WorkMeter work, Action<Member> walk)
    {
        SharedWalk shared = new(work);
        if (threads == 1)
        {
            shared.Join(walk);
            return;
        }

        try
        {
            Parallel.For(0, threads, _ => shared.Join(walk));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Capture(failures.InnerExceptions[0]).Throw();
        }
    }

    private void Join(Action<Member> walk)
    {
        try
        {
            Member member = new(this);
            walk(member);
            member.Settle();
        }
        catch
        {
            _isOver = true;
            throw;
        }
    }

    /// <summary>One thread's part in the walk.</summary>
    internal sealed class Member(SharedWalk shared)
    {
        private const long WorkBetweenReports = 200_000;

        private long _ticket = Interlocked.Increment(ref shared._ticketsGiven);
        private long _subtreesSeen;
        private long _unreported;

        /// <summary>Whether to leave the walk at once.</summary>
        public bool IsOver => shared._isOver;

        /// <summary>Whether the next subtree is this member's. Exactly one member hears yes.</summary>
        public bool TakesNext()
        {
            if (_subtreesSeen == _ticket)
            {
                _ticket = Interlocked.Increment(ref shared._ticketsGiven);
            }

            return ++_subtreesSeen == _ticket;
        }

        public void EndWalk() => shared._isOver = true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Spend(long work)
        {
            _unreported += work;
            if (_unreported > WorkBetweenReports)
            {
                Settle();
            }
        }

        /// <summary>Reports to the common meter, which looks for cancellation.</summary>
        public void Settle()
        {
            lock (shared._meterLock)
            {
                shared._work.Spend(_unreported);
                _unreported = 0;
                if (shared._work.IsSpent)
                {
                    EndWalk();
                }
            }
        }
    }
}
