"""What people look at: a schedule as a page or a coloured workbook."""
