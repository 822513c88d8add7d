-- nbdev_readme renders index.ipynb as the README, which lies one folder above the notebooks and has no title block.
if not quarto.doc.is_format("gfm") then
  return {}
end

local function from_the_top(link)
  if not link.target:match("^%a+:") and not link.target:match("^#") then
    link.target = "nbs/" .. link.target
  end
  return link
end

local function with_summary(page)
  page.blocks:insert(1, pandoc.BlockQuote({ pandoc.Para(page.meta.description) }))
  return page
end

return { { Link = from_the_top, Pandoc = with_summary } }
