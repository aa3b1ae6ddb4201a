/** Whether the process that started this one, and had the number `parent`, has ended. */
export function isOrphan(parent: number): boolean {
  // Linux and macOS give an orphan a new parent. Windows keeps the old number.
  if (process.ppid !== parent) return true;
  try {
    process.kill(parent, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
